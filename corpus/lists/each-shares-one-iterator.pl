# keys resets the iterator that each moves.
# features: each, keys, values
use strict;
use warnings;

my %hash = map { $_ => 1 } 'a' .. 'e';
my ($first) = each %hash;
keys %hash;
print $first eq each %hash ? "restarted\n" : "went on\n";
my @array = qw(x y);
while (my ($index, $value) = each @array) { print "$index=$value " }
print "\n";
