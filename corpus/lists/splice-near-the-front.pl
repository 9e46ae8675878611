# Taking elements out near the front of a long array keeps the others, and references to them.
# features: splice
my @items = 1 .. 400;
my $first = \$items[0];
for my $turn (1 .. 120) {
    my @removed = splice @items, 1 + $turn % 5, 2 + $turn % 3, ('x') x ($turn % 2);
    print "@removed | @items[0 .. 6] | $#items\n" if $turn % 20 == 0;
    unshift @items, "front$turn" if $turn % 50 == 0;
}
$$first = 'changed';
print scalar(grep { $_ eq 'changed' } @items), " $items[-1]\n";
