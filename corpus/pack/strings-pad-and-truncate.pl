# a pads with NULs and A with spaces, and all three cut a long string.
# features: pack, unpack, pack:a, pack:A, pack:Z, pack:counts
for my $template (qw(a a0 a2 a6 A A0 A2 A6 Z Z0 Z2 Z6)) {
    printf "%-3s %s\n", $template, unpack 'H*', pack $template, 'abcd';
}
