# A handler runs during a loop that makes no calls, and ends `sleep`.
# features: %SIG, sleep, kill, fork
use strict;
use warnings;

my ($parent, $arrived) = ($$, 0);
$SIG{USR1} = sub { $arrived++ };
my $pid = fork // die $!;
if ($pid == 0) {
    while (1) { select undef, undef, undef, 0.05; kill USR1 => $parent or exit }
}
1 until $arrived;
print sleep(30) < 30 ? "woken\n" : "slept\n";
kill KILL => $pid;
wait;
