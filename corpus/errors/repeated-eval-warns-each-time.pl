# A compile-time warning is given on every evaluation.
# features: eval, warn
use strict;
use warnings;

eval 'my $twice; my $twice; 1' for 1 .. 3;
