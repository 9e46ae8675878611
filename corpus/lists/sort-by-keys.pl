# Blocks that compare the same key on both sides, with ties and unusual keys.
# features: sort
use strict;
use warnings;

my %count = (pear => 3, fig => 10, plum => 3, kiwi => '2.5', yam => 10);
print join(' ', sort { $count{$b} <=> $count{$a} or $a cmp $b } keys %count), "\n";
my @rows = map { { name => $_, size => length } } qw(Delta alpha Charlie bravo);
print join(' ', map { $_->{name} } sort { $a->{size} <=> $b->{size} || lc $b->{name} cmp lc $a->{name} } @rows), "\n";
my @mixed = ([18446744073709551615], [18446744073709551614], [1]);
print join(' ', map {@$_} sort { $a->[0] <=> $b->[0] } @mixed), "\n";
my @gaps = sort { $a->[0] <=> $b->[0] } [1], [undef];
print scalar @gaps, "\n";
