# Each function names itself when its argument is not a number.
# features: abs, sqrt, sin, cos, exp, int
use warnings;
my $nothing;
print join(' ', abs '-2x', sqrt '4y', cos 'z', exp $nothing, sin '', int 'one'), "\n";
