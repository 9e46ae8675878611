# Math::BigFloat rounds in each mode and computes roots.
# requires: Math::BigFloat
use strict;
use warnings;

use Math::BigFloat;
print Math::BigFloat->new('2.5')->bfround(0, $_), ' ' for qw(even odd zero +inf);
print Math::BigFloat->new(2)->bsqrt(40), "\n";
