# sqrt is exact for squares, and dies below zero.
# features: sqrt
print join(' ', map { sqrt } 0, 16, 2, 1e100, '6.25', 9**9**9), "\n";
eval { my $root = sqrt $_ }, print $@ for -1, -0.000012345678, -9**9**9;
