# A line of u holds 63 bytes at most.
# features: pack, pack:u
use warnings;
print pack $_, 'x' x 70 for qw(u2 u4 u63 u65 u66);
