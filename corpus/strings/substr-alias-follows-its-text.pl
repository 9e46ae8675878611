# After each assignment an alias of substr stands for the new text.
# features: substr
my $text = '1234';
for (substr $text, 1, 2) {
    $_ = 'a';
    print "$text\n";
    $_ = 'xyz';
    print "$text\n";
    $text = '56789';
    $_ = 'pq';
    print "$text\n";
}
