# A sub that ends by assigning to $_[0] reads it back only if its result is wanted.
# features: vec
use warnings;
my $bits = 'a' x 9;
sub store { $_[0] = do { 1 + @ARGV } }
store(vec $bits, 0, 64);
warn "now for its result\n";
my $stored = store(vec $bits, 0, 64);
my @stored = store(my $plain);
print "$stored @stored $plain\n";
