# Assigning to a slice, in code that runs often: swaps, short lists, aliases, destructors and ties.
# features: slices
use warnings;
use Tie::Hash;
sub Guard::DESTROY { print "gone $_[0][0]\n" }
for my $turn (1, 2) {
    my @items = map { bless [$_], 'Guard' } 1 .. 3;
    my $alias = \$items[0];
    @items[0, -1] = @items[-1, 0];
    print "$$alias->[0] $items[2][0]\n";
    @items[1, 4, -1] = ('x', 'y');
    print join(',', map { exists $items[$_] ? $items[$_] // 'undef' : 'missing' } 1, 3, 4), "\n";
    @items[0, 2] = ();
    my (%row, $nothing, $made);
    @row{qw(a b a c)} = (1, 2, 3);
    @row{ $nothing, 'd' } = @row{ 'a', 'b' };
    @$made{qw(p q)} = @row{qw(a z)};
    print join(',', map { "$_=" . ($row{$_} // 'undef') } sort keys %row), " $made->{p}\n";
    eval { @items[ 0, -9 ] = (1, 2); 1 } or print $@;
    tie my %tied, 'Tie::StdHash';
    @tied{ 1 .. 3 } = reverse 1 .. 3;
    print "@tied{ 1 .. 3 }\n";
}
