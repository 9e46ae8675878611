# With parentheses on its left in list context, x repeats a list.
# features: x
my @pair = (1, 2);
print join(',', (@pair) x 2, ('z') x 0, qw(a b) x 2), "\n";
print join(',', @pair x 2, scalar((3, 4) x 2)), "\n";
my ($first, $last);
($first, (undef) x 2, $last) = 1 .. 4;
print "$first $last\n";
