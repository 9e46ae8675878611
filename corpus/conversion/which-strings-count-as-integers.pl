# Arithmetic is exact on a string with an exponent, but not on one with a point or with trailing text.
# features: +, ++, --

use warnings;
my $largest = 9223372036854775807;
print $largest - $_, "\n" for '1', '1.0', '1e0', '1x', '';
print "1e16" + 1, ' ', "9007199254740993x" | 0, "\n";
for my $start ('1E+16', 'in!', 'a!', -1e15) {
    my ($up, $down) = ($start, $start);
    print ++$up, ' ', --$down, "\n";
}
my $text = 'three';
print 1 < $text + 2 <= 3, $text -= $text, "\n";
print do { use integer; -1e30 }, "\n";
