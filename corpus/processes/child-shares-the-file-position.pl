# A child shares the position of an open file, but has its own variables.
# features: fork, sysread, wait
open my $in, '<', $0 or die $!;
my $place = 'parent';
fork or $place = 'child', sysread($in, my $skipped, 10), exit;
wait;
print "$place ", sysseek($in, 0, 1), "\n";
