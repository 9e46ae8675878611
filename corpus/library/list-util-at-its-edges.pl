# List::Util's sums leave integers where perl's do, and its callbacks are checked as in perl.
# features: List::Util
# requires: List::Util
use warnings;
use List::Util qw(first max min pairfirst product sum);
print join(' ', sum(1 << 62, 1 << 62, 1 << 62), sum('9007199254740993', 1), sum(9007199254740993, 1)), "\n";
print join(' ', product(1 << 32, 1 << 31), product(1 << 62, -2), sum(1e15, 1)), "\n";
print min(@$_), ' ', max(@$_), "\n" for [ 1, 'nan' ], [ 'nan', 1 ], [ 3, 'nan', 2 ], [ 1, '1.0' ];
print scalar(pairfirst { $b == 4 } 1 .. 6), "\n";
eval { &first($_, 1) }, print $@ for 1, [], \&missing;
eval { Scalar::Util::unweaken(my $plain = $_) }, print $@ for 1, [];
print -f $INC{'List/Util.pm'} ? "has a file\n" : "has none\n";
