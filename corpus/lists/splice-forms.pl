# splice with negative, missing and excessive offsets and lengths.
# features: splice
use strict;
use warnings;

for my $arguments ([1], [ -2, 1 ], [ 1, -1 ], [ 1, 9 ], [ 4, 0 ], [ 9, 1 ]) {
    my @array = qw(a b c d);
    my @removed = @$arguments == 1 ? splice @array, $arguments->[0] : splice @array, $arguments->[0], $arguments->[1], 'X';
    print "@$arguments: (@array) (@removed)\n";
}
my @short = (1, 2);
print scalar(splice @short, 0, 2), "\n";
eval { splice @short, -5, 1 };
print $@;
