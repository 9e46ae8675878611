# select reads and rewrites a bit vector of descriptors.
# features: vec, four-argument select
pipe my $reader, my $writer or die $!;
vec(my $wanted = '', fileno $reader, 1) = 1;
print scalar select(my $ready = $wanted, undef, undef, 0), ' ', vec($ready, fileno $reader, 1), "\n";
syswrite $writer, 'x';
print scalar select($ready = $wanted, undef, undef, 5), ' ', vec($ready, fileno $reader, 1), "\n";
