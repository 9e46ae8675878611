# Tie::Memoize calls its loader once for each key.
# requires: Tie::Memoize
use strict;
use warnings;

require Tie::Memoize;
tie my %square, 'Tie::Memoize', sub { print "load $_[0]\n"; $_[0]**2 };
print "$square{3} $square{3} $square{4}\n";
