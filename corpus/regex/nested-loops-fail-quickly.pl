# Patterns with exponentially many ways to fail still answer at once.
# features: quantifiers
my $text = 'a' x 40;
print join(' ', map { "$text!" =~ $_ ? 'yes' : 'no' } qr/^(a*)*b/, qr/^(a+)+$/, qr/^(?:a|aa)*$/, qr/^(\w+\s?)*$/), "\n";
print join(' ', map { "$text!" =~ $_ ? 'yes' : 'no' } qr/^(a*)*[bc]\1/, qr/^(a+)+[bc](?(1)x)/), "\n";
