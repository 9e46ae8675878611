# %+ has the first group of a name that matched, and %- has all of them.
# features: m//
'b7' =~ /(?<x>a)?(?<x>b)(?<x>\d)(?<y>z)?/;
print join(',', map { "$_=$+{$_}" } sort keys %+), "\n";
print "$_: ", join(',', map { $_ // 'undef' } @{ $-{$_} }), "\n" for sort keys %-;
