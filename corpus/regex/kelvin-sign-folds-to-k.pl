# The Kelvin sign and the long s fold to ASCII letters, unless /aa forbids it.
# features: /i
for my $pair (["\x{212a}", 'k'], ["\x{17f}", 's']) {
    my ($wide, $letter) = @$pair;
    print join(' ', map { $wide =~ $_ ? 1 : 0 } qr/$letter/i, qr/$letter/ia, qr/$letter/iaa, qr/[$letter-t]/i), "\n";
}
