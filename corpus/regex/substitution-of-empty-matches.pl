# An empty match is replaced next to a full one, but not twice in one place.
# features: s///, /g
print join(' ', 'abc' =~ s/x*/-/gr, 'abc' =~ s/b*/-/gr, 'abc' =~ s/\w??/<$&>/gr, '' =~ s/^/x/gr), "\n";
