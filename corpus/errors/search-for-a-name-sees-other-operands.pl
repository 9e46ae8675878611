# An undefined element is named as it is first written, and not at all if it was missing when it was read.
use warnings;
my @items = (undef, 1);
my @sorted = sort { $a cmp $b } -$items[-2], $items[0];
my %missing;
my $reversed = reverse $missing{key}, scalar grep { $_ } $missing{key};
print scalar(@sorted), " $reversed\n";
