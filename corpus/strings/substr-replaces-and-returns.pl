# With four arguments substr gives back what it replaced.
# features: substr
my $text = 'hello world';
print substr($text, 0, 5, 'goodbye'), " $text\n";
print substr($text, -5, 0, 'cruel '), " $text\n";
print substr($text, 7, 99, ''), " $text\n";
