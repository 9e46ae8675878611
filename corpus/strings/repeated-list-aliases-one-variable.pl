# Each repetition of a variable is that variable.
# features: x
my $count = 1;
$_ *= 2 for ($count) x 3;
print "$count\n";
