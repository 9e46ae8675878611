# A sub can recurse 200,000 deep, with one warning at 100.
# features: my
use strict;
use warnings;

sub depth { my ($left) = @_; return $left ? 1 + depth($left - 1) : 0 }
print depth(200_000), "\n";
