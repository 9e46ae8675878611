# Math::BigRat adds and reduces fractions exactly.
# requires: Math::BigRat
use strict;
use warnings;

use Math::BigRat lib => 'Calc';
my $sum = Math::BigRat->new(0);
$sum += Math::BigRat->new("1/$_") for 1 .. 30;
print "$sum ", $sum->copy->bfloor, "\n";
