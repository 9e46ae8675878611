# times grows with work, and a child's time counts only once it has been waited for.
# features: times, fork, wait
sub work { my $start = times; 1 until times - $start >= 0.03 }
fork or work(), exit;
my $before = (times)[2];
wait;
print "$before ", (times)[2] >= 0.03 ? 'counted' : 'missing', "\n";
