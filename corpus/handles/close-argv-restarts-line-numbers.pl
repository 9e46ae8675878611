# Closing ARGV at each eof numbers every file from 1, and closing it early skips the rest.
# features: ARGV, $ARGV, $., eof, <>
for my $name ('a', 'b') { open my $out, '>', $name or die $!; print $out "x\nstop\ny\n" }
@ARGV = ('a', 'b');
while (<>) { print "$ARGV:$. "; close ARGV if eof }
@ARGV = ('a', 'b');
while (<>) { print "$ARGV:$. "; close ARGV if /stop/ }
print "\n";
