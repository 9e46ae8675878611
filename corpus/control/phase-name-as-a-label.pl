# The name of a special block can be a loop's label.
# features: strict
use strict;
use warnings;

CHECK: for my $number (1 .. 3) {
    last CHECK if $number == 2;
    print "$number\n";
}
