# map and grep alias $_, and grep returns the elements themselves.
# features: map, grep
use strict;
use warnings;

my @numbers = (1 .. 4);
my @doubled = map { $_ *= 2 } @numbers;
$_++ for grep { $_ > 4 } @numbers;
print "@numbers | @doubled\n";
