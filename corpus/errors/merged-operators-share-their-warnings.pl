# A lone scalar made a string is appended to a lexical in one step. A constant in `do` settles a condition.
use warnings;

my ($text, $missing, %hash) = ('a');
$text .= "$missing";
$text .= join '-', $hash{key};
print 1 + (do { use integer; 1 + 2 } ? $hash{key} : $text), "\n";
