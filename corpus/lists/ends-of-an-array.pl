# push and unshift give the new length; pop and shift give undef when empty.
# features: push, pop, shift, unshift
use strict;
use warnings;

my @array;
print push(@array, 1, 2), ' ', unshift(@array, -1, 0), " (@array)\n";
print pop @array, ' ', shift @array, "\n";
@array = ();
print defined pop @array ? 'defined' : 'undef', ' ', defined shift @array ? 'defined' : 'undef', "\n";
