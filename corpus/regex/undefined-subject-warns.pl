# Matching undef warns with the variable's name.
# features: m//, s///
use warnings;
my ($text, $pattern);
print $text =~ /^$/ ? "empty\n" : "not empty\n";
$text =~ s/^/x/;
print $text =~ /x$pattern/ ? "yes\n" : "no\n";
