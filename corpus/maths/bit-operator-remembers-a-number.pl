# A string that has been used as a number is one for the next bit operator.
# features: the string bit operators
my $flags = '12';
print $flags | '1', "\n";
print $flags | 1, "\n";
print $flags | '1', "\n";
