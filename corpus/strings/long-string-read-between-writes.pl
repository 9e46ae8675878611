# A long string in a variable, an element or an argument reads rightly after each kind of write.
# features: substr, vec, index, length, chop, chomp
my ($plain, %holder, @list) = ('');
sub add { $_[0] .= $_[1] }
sub peek { length($_[0]) . substr($_[0], -3) . vec($_[0], 5, 8) . index($_[0], '9z', 40_000) }
my $sum = 0;
for my $turn (1 .. 3000) {
    for my $text ($plain, $holder{text}, $list[1]) {
        my $copy = add($text, "<$turn>" x 5 . "z\n");
        chomp $text if $turn % 3;
        chop $text if $turn % 7 == 0;
        substr($text, $turn, 1) = '#' if $turn % 11 == 0;
        vec($text, 5, 8) = $turn % 256 if $turn % 13 == 0;
        substr($text, 0, 3, '') if $turn % 17 == 0;
        $sum += unpack('%32C*', peek($text) . substr $copy, -9) + index $text, '#', -5;
    }
    $sum += length($holder{text}) + vec($holder{text}, $turn, 8) + index($list[1], '', 1e9) + ord substr $list[1], $turn, 2;
}
print "$sum ", unpack('%32C*', $plain), ' ', $plain eq $holder{text} ? "same\n" : "differs\n";
