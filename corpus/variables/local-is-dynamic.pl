# local lasts until the scope ends, and called subs see it.
# features: local, our
use strict;
use warnings;

our ($scalar, @array, %hash) = ('outer', 1, 2);
%hash = (kept => 1);
sub show { print $scalar // 'undef', " (@array) ", join(',', map {"$_=$hash{$_}"} sort keys %hash), "\n" }
{
    local $scalar;
    local $array[3] = 4;
    local @hash{qw(kept added)} = (2, 3);
    $array[2] = 3;
    show();
}
show();
