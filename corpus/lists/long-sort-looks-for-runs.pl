# A long list is searched for runs and merged with growing steps, which a block that is no true order shows.
# features: sort

for my $list ([1 .. 19], [reverse 1 .. 25], [1 .. 21, 4, 3, 2], [1 .. 12, 1 .. 14, 1 .. 18], [(7) x 6, 0, (9) x 12]) {
    my @seen;
    my @sorted = sort { push @seen, "$a:$b"; $list->[$a] <=> $list->[$b] } 0 .. $#$list;
    print "@seen\n";
}
print join(' ', sort { ($a + $b) % 3 - 1 } 1 .. 40), "\n";
