# Shared locks allow each other, and keep out an exclusive one until they are released.
# features: flock, Fcntl, $!
use Fcntl ':flock';
my ($first, $second, $third);
sub attempt { print flock($_[0], $_[1] | LOCK_NB) ? 'locked' : $!{EWOULDBLOCK} ? 'busy' : $!, "\n" }
open $_, '+>>', 'lock' or die $! for $first, $second, $third;
attempt $first, LOCK_SH;
attempt $second, LOCK_SH;
attempt $third, LOCK_EX;
flock $first, LOCK_UN;
close $second;
attempt $third, LOCK_EX;
