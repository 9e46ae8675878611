# The turns that (*PRUNE) abandons stay counted when a recursion returns again, so the loop soon meets its limit.
# features: m//
use warnings;
print '<a><a>' =~ /(<(?:a|(?R))*>)(*THEN)|.|(*PRUNE)/ ? "$-[0] to $+[0]\n" : "no match\n";
