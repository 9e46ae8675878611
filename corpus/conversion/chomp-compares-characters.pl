# A separator matches however either string is stored.
# features: chomp, $/
local $/ = "\xe9";
utf8::upgrade(my $text = "caf\xe9");
print chomp($text), " $text\n";
$/ = "\x{20ac}";
$text = "5\xe2\x82\xac";
print chomp($text), ' ', length $text, "\n";
