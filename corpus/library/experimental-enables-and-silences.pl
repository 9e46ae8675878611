# The experimental pragma turns a feature on without its warning.
use strict;
use warnings;

use experimental qw(refaliasing declared_refs);
my \@alias = \my @original;
push @alias, 1, 2;
print "@original\n";
