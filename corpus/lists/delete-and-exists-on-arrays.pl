# Deleting the last element shrinks an array past any holes.
# features: delete, exists
use strict;
use warnings;

my @array = (0, undef, 2, 3);
delete $array[2];
print join(' ', map { exists $array[$_] ? 1 : 0 } 0 .. 4), "\n";
delete $array[3];
print scalar @array, "\n";
