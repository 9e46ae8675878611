# oct reads octal, hexadecimal and binary.
# features: oct
print join(' ', map { oct } qw(755 0755 0o17 o17 0x1f x1f 0b101 b101 0B1_1), "  12", '', 10), "\n";
