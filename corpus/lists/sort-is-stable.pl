# Items that compare equal keep their order, in both directions.
# features: sort, reverse
use strict;
use warnings;

my @words = qw(pear fig plum kiwi yam lime);
print join(' ', sort { length $a <=> length $b } @words), "\n";
print join(' ', sort { length $b <=> length $a } @words), "\n";
print join(' ', reverse sort { length $a <=> length $b } @words), "\n";
