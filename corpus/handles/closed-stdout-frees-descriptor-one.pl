# After STDOUT is closed, the next file gets its descriptor.
# features: reopening STDOUT and STDERR, close, fileno, warnings
use warnings;
close STDOUT;
open my $in, '<', $0 or die $!;
warn fileno $in, "\n";
print "lost\n";
