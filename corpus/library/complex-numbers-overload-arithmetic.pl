# Math::Complex overloads arithmetic and prints both forms.
# requires: Math::Complex
use strict;
use warnings;

use Math::Complex;
my $number = cplx(3, 4);
print join(' ', $number * ~$number, abs $number, sqrt(-4), $number / i, $number**2), "\n";
$number->display_format('polar');
print "$number\n";
