# vec counts bytes from the left, and bits from the low end of each.
# features: vec
use strict;
use warnings;

for my $width (1, 4, 8, 16) {
    my $bits = "\0" x 4;
    vec($bits, 0, $width) = 1;
    print "$width: ", unpack('B*', $bits), "\n";
}
