# An undefined element is named only while the array's last index is at most 1000.
# features: warnings, join, pack
use warnings;
for my $count (1001, 1002) {
    my @values = (undef, (1) x ($count - 1));
    my $text = join '', @values;
    $text = pack 'C*', @values;
    $text = join '', 1, @values, $count;
    $text = join '', reverse(@values), $count;
}
