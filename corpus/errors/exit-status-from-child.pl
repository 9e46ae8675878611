# Without $!, an uncaught die exits with the last child's status.
# features: die, $?, exit status
use strict;
use warnings;

($!, $?) = (0, 3 << 8);
die "stopping\n";
