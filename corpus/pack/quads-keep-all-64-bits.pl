# q and Q hold integers that a double cannot.
# features: pack, unpack, pack:q, pack:Q
for my $number (9223372036854775807, -9223372036854775808, 18446744073709551615, 9007199254740993, -1) {
    print join(' ', unpack('q', pack 'q', $number), unpack('Q', pack 'Q', $number)), "\n";
}
