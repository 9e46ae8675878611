# An uncaught die prints its message, to the STDERR of that moment, before any destructor runs.
# features: die, the exit status after die, local
sub Guard::DESTROY { print STDERR "cleanup with status $?\n" }
END { print STDERR "end\n" }
sub work {
    my $guard = bless [], 'Guard';
    local $! = 5;
    die "fatal\n";
}
work();
