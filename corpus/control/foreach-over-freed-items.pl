# Emptying an array under a loop over a longer list is an error.
# features: eval, $@
use strict;
use warnings;

my @items = (3, 4);
eval { @items = () for 1, 2, @items };
print $@;
