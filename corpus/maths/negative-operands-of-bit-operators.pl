# Bit operators take a negative number in two's complement.
print join(' ', -1 & 0xff, -2 | 0, -1 >> 60, ~-1, -5 ^ -6), "\n";
use integer;
print join(' ', -2 | 0, -16 >> 2, ~0), "\n";
