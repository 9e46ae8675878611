# Each generation waits for its child, and passes on a status.
# features: fork, waitpid, exit, $?
sub descend {
    my ($depth) = @_;
    return 0 unless $depth;
    my $child = fork // die $!;
    exit descend($depth - 1) + 1 unless $child;
    waitpid $child, 0;
    return $? >> 8;
}
print descend(4), "\n";
