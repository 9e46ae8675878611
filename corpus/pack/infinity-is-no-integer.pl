# Integer formats refuse Inf and NaN.
# features: pack, pack:N, pack:C, pack:U, pack:W
my $infinity = 9**9**9;
for my $letter (qw(N c C q U W)) {
    eval { my $packed = pack $letter, $_ }, print $@ for $infinity, -$infinity, $infinity - $infinity;
}
