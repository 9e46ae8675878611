# A reference may precede its group, and then sees the turn before.
# features: back-references, quantifiers
print 'oneonetwo' =~ /^(?:\1two|(one))+$/ ? "$1\n" : "no\n";
print join(' ', grep { ('a' x $_) =~ /^(\1a|^a)+$/ } 1 .. 21), "\n";
