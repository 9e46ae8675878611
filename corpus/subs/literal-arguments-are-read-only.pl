# Constants and undef cannot be assigned to through @_.
# features: eval, $@
use strict;
use warnings;

sub assign { $_[0] = 1; return }
eval { assign(5) };
print $@;
eval { assign(undef) };
print $@;
