# Array, hash, list and key/value slices.
# features: delete
use strict;
use warnings;

my @array = qw(a b c d);
my %hash = (x => 1, y => 2, z => 3);
@array[ 0, -1 ] = @array[ -1, 0 ];
print "@array | @hash{qw(z x)} | @{[ %hash{'y'} ]} | @{[ %array[1] ]}\n";
print scalar(my @none = ()[ 0, 1 ]), scalar(my @padded = (1)[ 1, 2 ]), "\n";
print join(',', delete @hash{qw(x y)}), ' ', keys %hash, "\n";
