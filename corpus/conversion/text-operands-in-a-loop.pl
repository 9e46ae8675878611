# Decimal text gives the same results in a loop as it does once.
# features: ==
use warnings;
package Wrapped { use overload '+' => sub { 'wrapped' }, fallback => 1 }
my @texts = ('0', '-0', '-0.0', '7', '-7', '2.50', '.5', '5.', '007', '999999999999999', '1e3', '3x', '9007199254740993');
for my $left_text (@texts) {
    for my $right_text (@texts) {
        my ($left, $right) = ($left_text, $right_text);
        no warnings 'numeric';
        print join(' ', $left + $right, $left - $right, $left * $right, $right == 0 ? '-' : $left / $right), ' ';
        print map({ $_ ? 1 : 0 } $left < $right, $left > $right, $left <= $right, $left >= $right, $left != $right);
        print ' ', $left <=> $right, ' ', $left | '8', "\n";
    }
}
for my $text ('12') {
    my $copy = $text;
    print $copy + bless([], 'Wrapped'), ' ', $copy | '1', "\n";
}
