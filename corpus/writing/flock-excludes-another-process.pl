# An exclusive lock keeps another process out until it is released.
# features: flock, fork
use strict;
use warnings;

use Fcntl ':flock';
open my $held, '>', 'lock' or die $!;
for my $operation (LOCK_EX, LOCK_SH, LOCK_UN) {
    flock $held, $operation or die $!;
    next if fork and wait;
    open my $other, '<', 'lock' or die $!;
    print flock($other, LOCK_SH | LOCK_NB) ? "shared\n" : "$!\n";
    exit;
}
