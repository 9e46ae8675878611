# `for my ($a, $b)` takes items in groups, padded with undef.
# features: my
use strict;
use warnings;

no warnings 'experimental::for_list';
for my ($key, $value) (a => 1, b => 2, 'c') {
    print "$key=", $value // 'undef', "\n";
}
