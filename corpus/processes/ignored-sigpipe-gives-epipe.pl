# With SIGPIPE ignored or caught, writing to a closed pipe fails with EPIPE.
# features: %SIG, pipe, syswrite, $!
for my $action ('IGNORE', sub { print "caught $_[0]\n" }) {
    local $SIG{PIPE} = $action;
    pipe my $reader, my $writer or die $!;
    close $reader;
    print syswrite($writer, 'x') // "$!", "\n";
}
