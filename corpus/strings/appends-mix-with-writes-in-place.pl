# Short appends to a long string are seen by every way of reading or changing it.
# features: substr, vec, length
my $text = 'x' x 40_000;
for my $turn (1 .. 3000) {
    $text .= $_ for $turn, ',';
    print substr($text, -6), ' ', vec($text, length($text) - 2, 8), "\n" if $turn % 500 == 0;
    vec($text, length $text, 8) = 65 if $turn % 7 == 0;
    substr($text, 0, 2, '') if $turn % 11 == 0;
    substr($text, -1) = '<>' if $turn % 13 == 0;
}
print length $text, ' ', unpack('%32C*', $text), "\n";
