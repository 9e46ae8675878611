# Reversing an array onto itself leaves missing elements missing.
# features: reverse
my @items = 1 .. 4;
delete $items[1];
@items = reverse @items;
print join(' ', map { exists $items[$_] ? $items[$_] : 'gap' } 0 .. $#items), "\n";
