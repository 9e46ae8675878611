# tr maps characters, and returns how many it matched.
# features: tr
my $text = 'Hello, World';
print $text =~ tr/a-zA-Z/n-za-mN-ZA-M/, " $text\n";
print $text =~ y/a-z//, " $text\n";
print 'constant' =~ tr/aeiou//, "\n";
