# Captures keep their text when the subject changes.
# features: m//, $1
my $text = 'hello world';
$text =~ /(o) (w)/;
substr($text, 0, 8) = 'X';
print "$`|$&|$'|$1|$2|$text\n";
