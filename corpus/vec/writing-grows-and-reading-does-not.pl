# Writing past the end pads with NULs; reading there gives 0.
# features: vec, vec:growth, vec:rvalue
my $bytes = 'a';
print vec($bytes, 100, 8), ' ', length $bytes, "\n";
vec($bytes, 2, 16) = 0;
print unpack('H*', $bytes), "\n";
vec(my $fresh, 17, 1) = 1;
print unpack('H*', $fresh), "\n";
