# s/// gives the number of replacements, or an empty string.
# features: s///, /g
my $text = 'a-b-c';
print '[', $text =~ s/-/+/, "] $text\n";
print '[', $text =~ s/\W//g, "] $text\n";
print '[', $text =~ s/x/y/, "] $text\n";
