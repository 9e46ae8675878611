# Shifts and exclusive ors keep all 64 bits.
my $state = 88172645463325252;
for my $turn (1 .. 3000) {
    $state ^= $state << 13;
    $state ^= $state >> 7;
    $state ^= $state << 17;
    print "$state\n" unless $turn % 1000;
}
