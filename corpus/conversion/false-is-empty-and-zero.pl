# A false comparison is both an empty string and a number.
# features: defined
use warnings;
my $false = 1 == 2;
print "[$false] ", $false + 1, ' ', length $false, ' ', defined $false, "\n";
