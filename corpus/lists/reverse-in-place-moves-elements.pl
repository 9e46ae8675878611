# Reversing an array onto itself moves the very elements, so references follow them.
# features: reverse
my @items = 1 .. 5;
shift @items;
my $first = \$items[0];
@items = reverse @items;
$$first = 'moved';
print "@items\n";
