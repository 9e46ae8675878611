# /r leaves its target alone, gives the result, and can be chained.
# features: /r, s///
my $original = 'a b';
print join('|', $original =~ s/a/x/r =~ s/b/y/r, $original =~ s/none//r, $original, map { s/^/-/r } 1, 2), "\n";
