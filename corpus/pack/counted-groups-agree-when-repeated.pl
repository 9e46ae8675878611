# A template with counted groups gives the same on its hundredth use as on its first.
# features: pack:groups, unpack
for my $template ('(n x2 A3)3 C', '((C)2 v)2', '(C)2 a*', 'N (a2 s>)2') {
    my %seen;
    for (1 .. 100) {
        my $packed = pack $template, 1 .. 9;
        $seen{ join '|', unpack('H*', $packed), unpack($template, $packed), scalar unpack($template, $packed) }++;
    }
    print "$template: $_ => $seen{$_}\n" for sort keys %seen;
}
