# A sub that is given `values` can change or vivify them, and one that only reads them sees the same.
# features: values
use List::Util 'sum';
sub total { my $sum = 0; $sum += $_ for @_; $sum }
sub first { my ($value) = @_; $value }
sub double { $_ *= 2 for @_ }
sub reach { $_[0]{key} }
for (1 .. 3) {
    my %numbers = (a => 1, b => 2);
    my %hollow = (a => undef);
    my @list = (3, 4);
    double(values %numbers);
    reach(values %hollow);
    print join(' ', sum(values %numbers), total(values @list), first(values @list), ref $hollow{a}), "\n";
}
