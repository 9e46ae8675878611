# A single space splits on any white space and skips what leads; / / does not.
# features: split
my ($text, $space) = ("  a \t b ", ' ');
print join('|', @$_), "\n" for [split ' ', $text], [split $space, $text], [split / /, $text], [split /\s+/, $text], [split ' ', $text, -1], [split ' ', $text, 2];
