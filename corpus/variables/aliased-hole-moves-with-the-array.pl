# A missing element passed to a sub keeps its place when the array shifts.
# features: unshift, exists
use strict;
use warnings;

my @array;
$array[1] = 'second';
sub { print exists $array[0] ? "exists\n" : "missing\n"; unshift @array, 'new'; $_[0] = 'filled' }->($array[0]);
print "@array\n";
