# cmp orders by code point, however the strings are stored.
utf8::upgrade(my $upgraded = "\xe9");
print join(' ', $upgraded cmp "\xe9", "\xff" cmp "\x{100}", "\x{ffff}" cmp "\x{10000}", 'a' cmp 'ab', 10 cmp 9, 'B' cmp 'a'), "\n";
