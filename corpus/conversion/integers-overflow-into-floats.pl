# Arithmetic stays exact to 64 bits, then turns to floating point.
my ($largest, $smallest) = (9223372036854775807, -9223372036854775808);
print "$_\n" for $largest + 1, $largest * 2 + 1, $largest * 2 + 2, $smallest - 1, -$smallest, 4294967296 * 4294967295, ~0 / 3, ~0 - 1;
