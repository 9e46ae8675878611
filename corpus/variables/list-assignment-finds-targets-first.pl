# Every target is found before any is assigned to.
# features: my
use strict;
use warnings;

my ($index, @array) = (0);
($index, $array[$index]) = (2, 'first');
print "$index $#array\n";
my ($reversed, $node) = (undef, { value => 1, next => { value => 2 } });
($reversed, $node, $node->{next}) = ($node, $node->{next}, $reversed) while $node;
print "$reversed->{value} $reversed->{next}{value}\n";
