# In a loop, a branch that fails at its first character has still unset or closed the groups before that.
# features: m//
for my $pattern (qr/(?|((a)?+a)|())*/, qr/(?:()a|b)*/) {
    "aab" =~ $pattern;
    print join(" ", map { $_ // "-" } @-, @+), "\n";
}
