# Assigning through vec to a substr reads the substr before it converts the value.
# features: vec, substr

use warnings;
my $bits;
vec(substr($bits, 0, 0), 0, 8) = undef;
print length $bits, "\n";
