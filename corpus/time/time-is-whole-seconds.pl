# `time` is a whole number, no earlier than `$^T`.
# features: time, sleep
use strict;
use warnings;

my $now = time;
print $now == int $now && $now >= $^T ? "plausible\n" : "wrong\n";
print sleep(-1), " $!\n";
