# Children that are forked between bursts of new work can do heavy work of their own.
# features: fork, waitpid
for my $turn (1 .. 12) {
    my $sum = eval "sub { my \$sum = 0; \$sum += \$_ % $turn for 1 .. 100_000; \$sum }";
    $sum->();
    my $child = fork // die "fork: $!";
    if ($child == 0) {
        my %latest;
        $latest{ $_ % 1000 } = [ $_, "$_" ] for 1 .. 60_000;
        exit $sum->() % 200;
    }
    waitpid $child, 0;
    print "$?\n";
}
