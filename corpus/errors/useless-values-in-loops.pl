# The last statement of a loop body is in void context, and constants are folded first.
# features: warnings
use strict;
use warnings;

for my $index (1) { $index + 1 }
2 + 2;
if (@ARGV) { 'text' }
print "done\n";
