# vec treats a number as its string, and writing makes it one.
# features: vec
my $number = 1234;
print vec($number, 0, 8), "\n";
vec($number, 1, 8) = ord '9';
print $number + 1, "\n";
