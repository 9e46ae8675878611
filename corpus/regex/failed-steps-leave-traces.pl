# A failed path can leave a group or \K behind, but it never makes a pattern that ends in (?!) match.
# features: m//
print 'aaa' =~ $_ ? "@-\n" : "no\n" for qr/(?:a|(?>\K)a)*/, qr/(?:a|(?:\Kb?)?+a)*/;
print $_ =~ /^(?!(a??)a)/ && defined $1 ? "set\n" : "unset\n" for 'b', 'bb';
print 'a' =~ /(?:(*PRUNE)a)?(?!)/ ? "match\n" : "no\n";

use warnings;
print "\x{660}" =~ /(a)?(?1)|\x{660}/il ? "match\n" : "no\n";
