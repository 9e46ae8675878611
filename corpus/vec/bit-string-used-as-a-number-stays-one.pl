# Once a string that vec wrote has met a number in a bit operator, the next bit operator takes it for a number.
# features: vec

use warnings;
my $bits = 'abcdefghi';
vec($bits, 0, 8) = 65;
print $bits | 1, "\n";
print $bits | '2', "\n";
