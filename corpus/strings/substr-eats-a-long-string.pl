# A long string can be consumed from the front while it is appended to.
# features: substr
my $queue = join '', map { sprintf '%04d', $_ } 1 .. 2000;
my $sum = 0;
while (length $queue > 8) {
    $sum += substr $queue, 0, 4, '';
    $queue .= '0001' if $sum % 7 == 0;
}
print "$sum $queue\n";
