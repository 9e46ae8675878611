# Numeric sorts of long lists, with fractions, infinities and numeric text.
# features: sort
use strict;
use warnings;

my @numbers = map { ($_ * 37 % 101 - 50) / 4 } 1 .. 80;
print join(' ', (sort { $a <=> $b } @numbers)[ 0, 1, 40, -1 ]), "\n";
print join(' ', sort { $b <=> $a } 9**9**9, '1e1', '010', 18446744073709551615, -1), "\n";
print join(' ', sort 10, 9, 2, 'B', 'a'), "\n";
