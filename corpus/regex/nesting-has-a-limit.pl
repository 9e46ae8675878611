# Groups may not nest a thousand deep.
# features: m//
for my $depth (500, 2000) {
    my $pattern = '(?:' x $depth . 'a' . ')' x $depth;
    print eval { 'a' =~ $pattern } // substr($@, 0, 27), "\n";
}
