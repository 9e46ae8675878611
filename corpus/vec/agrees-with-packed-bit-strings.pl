# pack "b*" numbers bits as vec does, and "B*" the other way within a byte.
# features: vec, pack "b*"
for my $template ('b*', 'B*') {
    my $bits = pack $template, '1100101000000001';
    print join('', map { vec $bits, $_, 1 } 0 .. 15), "\n";
}
