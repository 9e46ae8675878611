# waitpid with WUNTRACED reports a stopped child, which CONT sets going again.
# features: waitpid, kill, $?
# requires: POSIX
use POSIX ':sys_wait_h';
my $child = fork // die $!;
kill('STOP', $$), exit 6 unless $child;
waitpid $child, WUNTRACED;
print WIFSTOPPED(${^CHILD_ERROR_NATIVE}) ? "stopped $?\n" : "running\n";
kill 'CONT', $child;
waitpid $child, 0;
print WEXITSTATUS($?), "\n";
