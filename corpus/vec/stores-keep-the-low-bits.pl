# A value too large for its field is cut, and a negative one wraps.
# features: vec, vec:lvalue
for my $value (5, 256 + 7, -1, 2.9, '12abc', 2**32 + 1) {
    print join(' ', map { my $bytes = ''; vec($bytes, 0, $_) = $value; vec $bytes, 0, $_ } 1, 2, 4, 8, 16, 32), "\n";
}
