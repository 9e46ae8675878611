# A sub that ends by assigning to its argument does not read it back in void context.
# features: vec, vec:lvalue
use warnings;
my $bits = 'a' x 8;
sub { $_[0] = undef }->(vec $bits, 0, 64);
printf "%vd\n", $bits;
my $wide = 'a' x 9;
sub store { $_[0] = do { 1 + @ARGV } }
store(vec $wide, 0, 64);
print scalar store(vec $wide, 0, 64), "\n";
