# A program that was read from standard input starts with EBADF in $!, which becomes the status of a die.
# features: a program on standard input, the exit status after die
open my $perl, '|-', $^X or die "cannot start perl: $!";
print $perl 'print $! + 0, "\n"; die "stopped\n"';
close $perl;
print $? >> 8, "\n";
