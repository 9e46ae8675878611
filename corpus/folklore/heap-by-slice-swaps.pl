# Keeps a binary heap in order by swapping slices.
use strict;
use warnings;

my @heap;
for my $value (5, 3, 8, 1, 9, 2) {
    my $at = push(@heap, $value) - 1;
    while ($at && $heap[ ($at - 1) >> 1 ] > $value) {
        my $above = ($at - 1) >> 1;
        @heap[ $at, $above ] = @heap[ $above, $at ];
        $at = $above;
    }
}
print "@heap\n";
