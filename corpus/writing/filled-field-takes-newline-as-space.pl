# A ^<<< field fills across a newline and stops at a carriage return; an @<<< field does the opposite.
for my $text ("one\ntwo three\n\nfour", "one\rtwo") {
    my $rest = $text;
    formline "[^<<<<<<<<<]~~\n[@<<<<<<<<<]\n", $rest, $text;
}
print $^A;
