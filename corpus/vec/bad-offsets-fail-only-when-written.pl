# A negative or absurd offset reads as 0 and cannot be written.
# features: vec, vec:lvalue
my $bytes = 'abcd';
for my $offset (-1, 2**62, ~0) {
    print vec($bytes, $offset, 32), "\n";
    eval { vec($bytes, $offset, 32) = 1 };
    print $@;
}
