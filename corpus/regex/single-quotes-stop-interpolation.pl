# With ' as the delimiter, neither half interpolates.
# features: any delimiter
my $price = 5;
print 'a@b' =~ m'a@b' ? "matches\n" : "fails\n";
print 'cost' =~ s'cost'$price'r, "\n";
