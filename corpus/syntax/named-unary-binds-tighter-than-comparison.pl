# A named unary operator takes arithmetic but leaves comparisons and commas.
# features: length, defined
my $text = 'abc';
print join(' ', length $text . 'de', length $text == 3, defined $text && 'yes', -2**2, 1 < 2 < 3, 1 == 1 != 1), "\n";
