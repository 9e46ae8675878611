# With neither, an uncaught die exits with 255.
# features: die, exit status
use strict;
use warnings;

($!, $?) = (0, 0);
die "stopping\n";
