# An element that was missing when it was read is not named, even if a later operand creates it.
use warnings;
my (@first, @second, $nothing);
my $product = $first[1] * grep { $_ } $first[1];
my $text = reverse $second[6], map { $_ } $second[6];
$text = (1 . 1 ? $nothing : 1) =~ tr/a/b/r;
print scalar @first, ' ', scalar @second, "\n";
