# Each repetition in a list is the same variable, so it is read as a number once.
# features: pack, pack:C

use warnings;
print unpack('H*', pack 'C4', 'x', ('x') x 3), "\n";
print unpack('H*', pack 'a C2 C[p]', ('7 up') x 11), "\n";
