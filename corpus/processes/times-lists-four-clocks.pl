# `times` gives four times that never go back.
# features: times
use strict;
use warnings;

my @before = times;
system 'true';
my @after = times;
print scalar @after, ' ', scalar(grep { $after[$_] >= $before[$_] } 0 .. 3), "\n";
