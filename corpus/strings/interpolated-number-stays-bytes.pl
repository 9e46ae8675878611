# A string that has been used as a number is still bytes when it is interpolated.
# features: interpolation, utf8::is_utf8
my ($plain, $wide) = ('12', "\x{100}");
my $sum = $plain + 1;
print utf8::is_utf8($_) ? "characters\n" : "bytes\n" for "<$plain>", "<$plain$wide>";
