# `waitpid` with WNOHANG gives 0 while the child runs.
# features: waitpid, kill, pipe, fork
use strict;
use warnings;

pipe my $reader, my $writer or die $!;
my $pid = fork // die $!;
if ($pid == 0) { <$reader>; exit }
print waitpid($pid, 1), ' ', kill(0, $pid), ' ', kill('KILL', $pid), "\n";
waitpid $pid, 0;
print "$? ", kill(0, $pid), " $!\n";
