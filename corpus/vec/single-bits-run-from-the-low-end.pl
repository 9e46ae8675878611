# Bit 0 is the low bit of the first byte.
# features: vec, vec:widths, vec:lvalue
my $bits = '';
vec($bits, $_, 1) = 1 for 0, 3, 9;
print unpack('b*', $bits), ' ', unpack('B*', $bits), "\n";
print join('', map { vec $bits, $_, 1 } 0 .. 20), "\n";
