# $ and \Z allow one final newline, and \z does not.
# features: anchors
for my $text ("ab", "ab\n", "ab\n\n") {
    print join(' ', map { $text =~ $_ ? 'yes' : 'no' } qr/b$/, qr/b\Z/, qr/b\z/, qr/\Aa/, qr/^b/), "\n";
}
