# chop removes one character and returns it.
# features: chop
for my $original ('abc', '', "a\x{100}", 120) {
    my $text = $original;
    my $removed = chop $text;
    printf "[%vx] [%vx]\n", $text, $removed;
}
