# Bit operators and sums give the same at every edge of 32 and 64 bits, with and without use integer.
# features: use integer
no warnings;
my @edges = map { my $bit = 1 << $_; ($bit - 1, $bit, -$bit) } 0, 31, 32, 49, 50, 53, 62;
push @edges, ~0, 1 << 63, -9223372036854775808, 999999999999999, 1000000000000000, 1000005000000000, -2.5, 1e19;
for my $left (@edges) {
    my @results = ~$left;
    push @results, $left & $_, $left | $_, $left ^ $_, $left + $_, $left - $_, $left * $_ for @edges;
    push @results, $left << $_, $left >> $_ for 0, 1, 31, 32, 33, 63, 64, 65, -1, -32, -64, 1e9;
    {
        use integer;
        push @results, ~$left, map { ($left & $_, $left | $_, $left ^ $_) } @edges;
        push @results, $left << $_, $left >> $_ for 0, 1, 31, 32, 33, 63, 64, 65, -1, -32, -64;
    }
    print "$left: ", unpack('%32N*', "@results   "), "\n";
}
