# Repeats over millions of characters match without recursion.
# features: quantifiers
my $text = 'ab' x 1_000_000 . 'c';
print join(' ', map { $text =~ $_ ? $+[0] : 'no' } qr/^(?:ab)*c/, qr/^[ab]*?c/, qr/^(ab)+/, qr/.*b/s, qr/^(?:a|b)*c/), "\n";
