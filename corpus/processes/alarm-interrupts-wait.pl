# An alarm that dies ends a wait for a child.
# features: alarm, wait, die, eval, kill
# requires: Time::HiRes
use Time::HiRes 'alarm';
my $child = fork // die $!;
sleep 30, exit unless $child;
eval { local $SIG{ALRM} = sub { die "too slow\n" }; alarm 0.05; wait };
print $@;
kill KILL => $child;
wait;
