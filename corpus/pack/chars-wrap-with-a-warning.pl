# c and C keep the low byte of a number that does not fit.
# features: pack, unpack, pack:c, pack:C
use warnings;
print join(' ', unpack 'c*', pack 'c*', -129, -128, 127, 128, 3.9, -3.9), "\n";
print join(' ', unpack 'C*', pack 'C*', -1, 0, 255, 256, 257.5), "\n";
