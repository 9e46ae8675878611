# splice at -1 inserts before the last element.
# features: splice
use strict;
use warnings;

my @letters = qw(a b c);
splice @letters, -1, 0, 'new';
print "@letters\n";
