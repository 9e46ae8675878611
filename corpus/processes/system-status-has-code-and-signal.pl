# $? holds an exit code in its high byte, a signal in its low one, and -1 if nothing ran.
# features: system, $?, $!
for my $command (['true'], ['exit 3'], ['kill -TERM $$'], ['no-such-program'], ['no-such-program; exit 9'], ['/']) {
    my $result = system map { s/;/ 2>&-;/r } @$command;
    print $result == -1 ? "failed: $!\n" : sprintf "code %d signal %d\n", $? >> 8, $? & 127;
}
