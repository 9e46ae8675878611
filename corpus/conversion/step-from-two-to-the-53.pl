# From 2**53 itself, only the step away from zero loses precision.
use warnings;
for my $start (2**53, -2**53, 2**54) {
    my ($up, $down) = ($start / 1, $start / 1);
    $up++;
    $down--;
    printf "%.0f %.0f\n", $up, $down;
}
