# `-C` makes the streams and arguments UTF-8.
# features: switch:-C

for my $switch (qw(-C0 -CO -CA -CSA -C34)) {
    system $^X, $switch, '-e', 'print ${^UNICODE}, " ", length $ARGV[0], " \xe9\n"', "\xc3\xa9";
}
