# `-a` splits on white space, and `-F` on a pattern.
# features: switch:-a, switch:-F, switch:-l

for my $switch ('-a', '-F:', '-F/\d/', '-F\t') {
    open my $filter, '|-', $^X, $switch, '-le', 'print join "|", @F' or die $!;
    print $filter " a:b 1c\td\n";
    close $filter;
}
