# A constant sub is stored as a reference to its value until a glob is needed.
# features: packages
use strict;
use warnings;

sub LIMIT () {10}
print ref $::{LIMIT}, ' ', LIMIT, "\n";
main->can('LIMIT');
print ref \$::{LIMIT}, "\n";
