# An assigned pos is kept within the string, and counts back from the end if negative.
# features: pos
my $text = 'abcdef';
for my $position (2, -2, 99, -99, undef) {
    pos($text) = $position;
    print pos($text) // 'undef', ' ', $text =~ /\G(.)/ ? $1 : 'end', "\n";
}
