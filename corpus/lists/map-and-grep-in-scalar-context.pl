# In scalar context map and grep count their results.
# features: map, grep, scalar
use strict;
use warnings;

print scalar(map { ($_) x $_ } 0 .. 3), ' ', scalar(grep {$_} 0, '', '0.0', undef, 'a'), "\n";
