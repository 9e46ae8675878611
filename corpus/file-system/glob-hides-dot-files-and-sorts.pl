# A star passes over dot files, and names are sorted without regard to case.
# features: glob
open my $out, '>', $_ or die $! for qw(.hidden B a c10 c9), 'd e';
print join('|', @$_), "\n" for [<*>], [<.*>], [<[!a-b]*>], [<c?>], [glob 'd\ *'];
