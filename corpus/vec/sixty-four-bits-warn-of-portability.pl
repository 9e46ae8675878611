# A 64-bit field holds any UV, with a warning.
# features: vec, vec:widths
use warnings;
my $bytes = '';
vec($bytes, 1, 64) = 18446744073709551614;
print unpack('H*', $bytes), ' ', vec($bytes, 1, 64), ' ', vec($bytes, 5, 64), "\n";
