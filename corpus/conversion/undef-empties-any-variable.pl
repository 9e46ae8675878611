# undef clears a scalar, array, hash or sub, and holds a place in a list.
# features: undef
my ($scalar, @array) = (1, 2, 3);
my %hash = (a => 1);
sub gone { 1 }
undef $scalar; undef @array; undef %hash; undef &gone;
print join(' ', $scalar // 'undef', scalar @array, scalar keys %hash, defined &gone ? 'sub' : 'no sub'), "\n";
my (undef, $second) = qw(a b);
print "$second\n";
eval { undef $_ for 1 };
print $@;
