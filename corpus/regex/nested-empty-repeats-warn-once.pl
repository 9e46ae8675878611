# A repeat of a pointless repeat raises no second warning.
# features: quantifiers
use warnings;
my $pattern = '(?:(?:\b){1,2}){1,2}';
print 'a' =~ $pattern ? "yes\n" : "no\n";
