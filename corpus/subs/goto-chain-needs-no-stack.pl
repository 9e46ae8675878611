# A million `goto &sub`s in a row run in constant space.
# features: shift
use strict;
use warnings;

sub ping { return 'done' if $_[0]-- <= 0; goto &pong }
sub pong { goto &ping }
my $turns = 1_000_000;
print ping($turns), " $turns\n";
