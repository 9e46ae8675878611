# Barewords, one-element slices and early calls are reported at their statement's line, not their own.
# features: use strict, warnings
# expect: compile-error
use strict;
use warnings;

my @sizes = (1, 2);
my $total = 1 +
    @sizes[0];
early(1,
    2);
sub early($) { }

my %options = (
    width => 80,
    align => left,
);
