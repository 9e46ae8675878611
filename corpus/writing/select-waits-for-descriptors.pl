# Four-argument `select` leaves the bits of the descriptors that are ready.
# features: select, four-argument select, vec, pipe
use strict;
use warnings;

pipe my $reader, my $writer or die $!;
vec(my $watched = '', fileno $reader, 1) = 1;
for (1, 2) {
    my $count = select my $ready = $watched, undef, undef, 0.01;
    print "$count ", vec($ready, fileno $reader, 1), "\n";
    syswrite $writer, 'x';
}
