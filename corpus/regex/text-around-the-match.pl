# The text before, of and after the match, even once the string has changed.
# features: $&, $`, $'
my $text = 'left-MID-right';
$text =~ /[A-Z]+/p;
$text = 'other';
print "$`|$&|$'|${^PREMATCH}|${^MATCH}|${^POSTMATCH}\n";
