# A move so far back that it wraps round is refused as too large.
# features: pack
for my $position (9223372036854775808, 18446744073709551615) {
    eval { my $packed = pack 'CCC.*', 1, 2, 3, $position };
    print $@;
}
