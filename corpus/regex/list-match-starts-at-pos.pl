# /g in list context goes on from pos, and clears it unless /c is given.
# features: /g, pos
my $text = 'a b c d';
$text =~ /\w/g;
print join('', $text =~ /\w/g), ' ', pos($text) // 'undef', "\n";
() = $text =~ /[ab]/gc;
print pos $text, "\n";
