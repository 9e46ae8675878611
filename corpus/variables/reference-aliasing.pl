# Assigning to a reference makes an alias.
# features: my
use strict;
use warnings;

use feature 'refaliasing';
no warnings 'experimental::refaliasing';
my ($first, $second, @array) = (1, 2);
\my $alias = \$first;
\@array[ 0, 1 ] = \($first, $second);
$_ *= 10 for @array;
for \my %row ({ id => 7 }) { print "$row{id} " }
print "$alias $second\n";
