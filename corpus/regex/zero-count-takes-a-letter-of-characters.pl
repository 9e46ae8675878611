# In a character string, a greedy repeat of one letter tries that letter before it looks at its count.
# features: m//
for my $text ("b", "\N{U+62}") {
    print join(" ", map { $text =~ $_ ? 1 : 0 } qr/^b{0}$/, qr/^(b){0}$/, qr/^b{0}?$/, qr/^\w{0}$/), "\n";
}
