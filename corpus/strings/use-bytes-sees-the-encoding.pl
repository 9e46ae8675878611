# Under `use bytes` a character string is its UTF-8.
# features: length, substr, ord
my $text = "\x{20ac}1";
use bytes;
print length $text, ' ', ord $text, ' ', ord substr($text, 1, 1), "\n";
