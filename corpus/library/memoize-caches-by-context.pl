# Memoize keeps scalar and list results apart, and can be undone.
# requires: Memoize
use strict;
use warnings;

use Memoize qw(memoize unmemoize);
my $calls = 0;
sub double { $calls++; wantarray ? (@_, @_) : 2 * $_[0] }
memoize 'double';
my @results = (double(2), double(2), scalar double(2), scalar double(2));
unmemoize 'double';
double(2);
print "@results after $calls calls\n";
