# A template in brackets may hold no star and no position.
# features: pack, pack:[]
for my $template ('x[a*]', 'x[w]', 'x[U]', 'x[@2]', 'x[3', 'x[3a]', 'x[X]') {
    eval { my $packed = pack $template };
    print "$template: $@";
}
