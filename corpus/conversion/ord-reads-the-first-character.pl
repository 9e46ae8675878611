# ord gives the first code point, and 0 for an empty string.
# features: ord
print join(' ', map { ord } 'abc', '', "\xff", "\x{100}", "\x{1f600}", "\x{110000}", 42), "\n";
use bytes;
print ord "\x{100}", "\n";
