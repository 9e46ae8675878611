# \G makes a global substitution stop at the first gap.
# features: s///, /g, anchors
(my $text = '   a  b') =~ s/\G /0/g;
print "$text\n";
