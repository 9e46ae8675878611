# kill 0 tells whether a process exists, and kill counts those that it reached.
# features: kill, fork, waitpid
my $child = fork // die $!;
sleep 30, exit unless $child;
print kill(0, $child, $$), kill('SIGKILL', $child), "\n";
waitpid $child, 0;
print "$? ", kill(0, $child), " $!\n";
eval { kill 0, 'abc' };
print $@;
