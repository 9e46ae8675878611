# Two common ways to group digits agree.
# features: s///, quantifiers
for my $number (1, 999, 1000, -1234567) {
    my $looped = $number;
    1 while $looped =~ s/^(-?\d+)(\d{3})/$1,$2/;
    print $looped, ' ', $number =~ s/(?<=\d)(?=(?:\d{3})+$)/,/gr, "\n";
}
