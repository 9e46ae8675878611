# A pattern that has run thousands of times still starts in the middle of a word.
# features: /g, $1
my %endings;
for my $turn (1 .. 2000) {
    my $text = $turn % 2 ? 'singing ringing' : 'nothing=here';
    pos($text) = $turn % 5;
    $endings{ $turn > 1990 ? $1 : 'early' }++ while $text =~ /(\w+?)ing/g;
}
print join(' ', map { "$_=$endings{$_}" } sort keys %endings), "\n";
