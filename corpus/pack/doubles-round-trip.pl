# d and F keep every bit, including the sign of zero.
# features: pack, unpack, pack:d, pack:F
for my $number (0.1, -0.0, 1.7976931348623157e308, 5e-324, 9**9**9) {
    printf "%s %.17g\n", unpack('H*', pack 'd>', $number), unpack 'F', pack 'F', $number;
}
