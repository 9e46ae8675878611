# reverse only reverses.
# features: reverse, sort
use strict;
use warnings;

my @numbers = (2, 3, 1);
print join(' ', reverse @numbers), ' / ', join(' ', reverse sort @numbers), "\n";
