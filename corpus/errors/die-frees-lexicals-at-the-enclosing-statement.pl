# After a die in a block, the eval's lexicals go as if that block were the running statement.
# features: eval, die, DESTROY, caller

use warnings;
sub Guard::DESTROY { print 'line ', (caller 0)[2], "\n" }
eval {
    my $guard = bless [], 'Guard';
    if ($guard) {
        my $inner = 1;
        die;
    }
};
eval q{
    my $guard = bless [], 'Guard';
    { my $inner = 1; die }
    { 1 }
};
