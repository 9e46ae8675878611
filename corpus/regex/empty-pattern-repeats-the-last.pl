# An empty pattern stands for the last one that matched.
# features: m//, s///
'cat' =~ /a./;
'dog' =~ /x/;
print 'bath' =~ // ? "$&\n" : "no\n";
print 'dog' =~ // ? "yes\n" : "no\n";
print 'maps' =~ s//_/r, ' ', 'dog' =~ /(?:)/ ? "always\n" : "no\n";
