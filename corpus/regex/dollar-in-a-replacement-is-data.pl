# Dollars and backslashes in an interpolated replacement mean nothing.
# features: s///, /g
for my $replacement ('$&', '$1', '$$', '\1', q($')) {
    print 'a-b-c' =~ s/(-)/$replacement/gr, "\n";
}
