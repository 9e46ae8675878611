# Only a line feed ends a line.
# features: anchors, /m
for my $break ("\r", "\x{2028}", "\n") {
    print join('', map { "a${break}b" =~ $_ ? 1 : 0 } qr/a$/m, qr/^b/m, qr/a.b/), "\n";
}
