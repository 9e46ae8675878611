# Fields of 2 and 4 bits fill a byte from its low end.
# features: vec, vec:widths
for my $width (2, 4) {
    my $fields = '';
    vec($fields, $_, $width) = $_ + 1 for 0 .. 4;
    print unpack('H*', $fields), ' ', join(',', map { vec $fields, $_, $width } 0 .. 5), "\n";
}
