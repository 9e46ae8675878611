# A hexadecimal float warns when it has more than 53 bits.
use warnings;
print eval, "\n" for qw(0x1.8p1 0b1.1p-1 01.4p0 0xf.ffffffffffff8p0 0xf.ffffffffffffcp0);
