# Under `use integer`, results wrap at 64 bits, and the remainder of a large UV is exact.
# features: use integer
my @operands = (0, -1, 3.9, 2**31, 1e15 + 1, 1099511628211, 9223372036854775807, -9223372036854775808, ~0, 1e19, '12');
for my $left (@operands) {
    use integer;
    print join(' ', map { $left + $_, $left - $_, $left * $_ } @operands), "\n";
}
for my $large (~0, ~0 - 58, 9223372036854775807, 1000000000000000001, -1000000000000000001) {
    print join(' ', map { $large % $_ } 1, 3, 10, 65537, 1000000007, 4294967295, 4294967296, -7), "\n";
}
