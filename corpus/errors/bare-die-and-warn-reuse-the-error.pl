# With no message, die and warn build on $@.
# features: die, warn, $@
use strict;
use warnings;

eval { eval { die "inner\n" }; die };
print $@;
$@ = "earlier\n";
warn;
$@ = '';
warn;
