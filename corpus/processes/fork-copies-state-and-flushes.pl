# Output is flushed before `fork`, and the child has its own variables.
# features: fork, wait, waitpid, exit, $?
use strict;
use warnings;

my $count = 1;
print "once\n";
my $pid = fork // die $!;
if ($pid == 0) {
    $count++;
    fork or exit 5;
    wait;
    print "child $count, grandchild ", $? >> 8, "\n";
    exit 7;
}
print waitpid($pid, 0) == $pid ? "parent $count, child " . ($? >> 8) . "\n" : "wrong child\n";
print wait, " $? $!\n";
