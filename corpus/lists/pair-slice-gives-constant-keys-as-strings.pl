# A key/value slice gives a constant key back as a string, unless it deletes.
# features: %hash{...}, delete
my %hash;
my $one = 1;
my @pairs = (%hash{1}, %hash{1.5, 1 + 1}, %hash{$one}, delete %hash{4});
print join(' ', map { ($_ ^ $_) eq '0' ? 'number' : 'string' } grep defined, @pairs), "\n";
