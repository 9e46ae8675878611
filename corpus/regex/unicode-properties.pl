# \p takes categories, scripts and other properties, spelt loosely.
# features: classes
my $text = "aZ5\x{3b1}\x{4e00}\x{20ac}\x{663}";
printf "%-18s %vx\n", $_, join '', $text =~ /$_/g
    for '\pL', '\p{Lu}', '\P{L}', '\p{^Nd}', '\p{Greek}', '\p{Script=Han}', '\p{ currency symbol }', '\p{Nv=3}', '\p{InBasicLatin}';
eval { my $pattern = '\p{Nonsense}'; qr/$pattern/ };
print $@;
