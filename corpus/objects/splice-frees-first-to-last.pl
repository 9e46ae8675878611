# What `splice` removes in void context is freed at once, in order.
# features: splice, DESTROY
sub DESTROY { print "gone $_[0][0]\n" }
my @items = map { bless [$_] } 1 .. 5;
splice @items, 1, 3;
print "left: ", scalar @items, "\n";
shift @items while @items;
