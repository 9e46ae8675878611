# An uncaught die exits with $! when that is set.
# features: die, $!, exit status
use strict;
use warnings;

$! = 5;
die "stopping\n";
