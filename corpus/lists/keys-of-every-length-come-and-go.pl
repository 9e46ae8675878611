# A large hash tells apart short, long, empty and wide keys, and those with NULs, through many deletions.
# features: keys, delete
use warnings;
my @keys = ('', "\0", "\0\0", "a\0", "\0a", "\xff" x 8, "\xff" x 9, "\x{100}", "a\x{100}", "\1\0");
push @keys, map { ('k' x ($_ % 11)) . $_ } 1 .. 500;
my (%hash, @model);
for my $turn (1 .. 6000) {
    my $index = $turn * $turn % 509;
    if ($turn % 3) { $hash{ $keys[$index] } += $turn; $model[$index] += $turn }
    else           { delete $hash{ $keys[$index] };   undef $model[$index] }
    $hash{ $keys[ $turn % 10 ] }++, $model[ $turn % 10 ]++ if $turn % 7 == 0;
}
my @wrong = grep { ($hash{ $keys[$_] } // 'none') ne ($model[$_] // 'none') } 0 .. $#keys;
print scalar(keys %hash), ' keys, ', scalar(@wrong), " wrong\n";
