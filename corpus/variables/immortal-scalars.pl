# undef, true and false are each one read-only scalar.
# features: undef
use strict;
use warnings;

print \undef == \undef ? 'same' : 'different', ' ', \!0 == \!0 ? 'same' : 'different', "\n";
eval { ${ \!1 } = 1 };
print $@;
