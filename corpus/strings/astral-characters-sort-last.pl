# Strings sort by code point, not by UTF-16 unit.
print join(' ', map { sprintf '%x', ord } sort "\x{1f600}", "\x{ffff}", "\x{e000}", "z", "\xff"), "\n";
