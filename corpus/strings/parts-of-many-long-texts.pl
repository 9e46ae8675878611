# Parts that are kept from many long texts stay whole, also once the process has grown.
# features: substr, split
my $ballast = 'b' x 120e6;
substr($ballast, 0, 1) = 'c';
my @kept;
for my $number (1 .. 400) {
    my $text = "the first part $number,and then the second," . ($number % 2 ? 'x' : "\x{263a}") x 100_000;
    push @kept, substr($text, 2, 20), $text =~ /^(?<first>[^,]+),(.{15})/, $+{first}, (split /,/, $text)[1];
}
print join('|', map { $_ . utf8::is_utf8($_) } @kept[ -10 .. -1 ]), "\n";
