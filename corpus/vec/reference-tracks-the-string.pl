# A reference to vec reads and writes the string as it is at the time.
# features: vec, vec:lvalue
my $bytes = 'abc';
my $second = \vec $bytes, 1, 8;
$$second = ord 'X';
print ref $second, " $bytes\n";
$bytes = 'xyz';
print "$$second\n";
$_ = 0x2a for vec $bytes, 0, 8;
print "$bytes\n";
