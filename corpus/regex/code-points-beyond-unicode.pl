# Code points above Unicode can be matched, and are no letters.
# features: classes
no warnings;
my $text = "\x{110000}";
print join(' ', map { $text =~ $_ ? 1 : 0 } qr/^.$/, qr/\x{110000}/, qr/[\x{100}-\x{200000}]/, qr/\w/, qr/\W/), "\n";
