# What ++ says of a string that is almost a number, and a few sums and powers that stay integers.
# features: pos
use warnings;
for my $text ('- ', '12nab', '1.5 sab', '1na', '1.#inf!') {
    my $copy = $text;
    print ++$copy, "\n";
}
my $large = 123456789012345678.0;
print $large + (1 < $large), ' ', (-1)**9223372036854775807, "\n";
my $word = 'word';
pos($word) = 2;
my $sum = $word + 1;
$sum = $word + ($sum ? $word : 0);
print pos($word), "\n";
