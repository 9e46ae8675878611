# goto refuses to enter a foreach loop.
# features: eval, $@
use strict;
use warnings;

no warnings 'deprecated';
eval {
    goto INSIDE;
    for (1) { INSIDE: print "entered\n" }
};
print $@;
