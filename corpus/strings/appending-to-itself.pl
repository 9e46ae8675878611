# A string can be appended to itself and inserted into itself.
my $text = 'ab';
$text .= $text for 1 .. 2;
substr($text, 1, 0, $text);
print "$text\n";
