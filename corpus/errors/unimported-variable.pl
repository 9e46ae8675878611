# strict adds a note when a package variable of that name exists.
# features: strict, eval
use strict;
use warnings;

$main::loose = $main::loose = 1;
eval '$loose; $never; $never';
print $@;
