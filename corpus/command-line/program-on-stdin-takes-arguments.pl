# A lone dash reads the program from standard input, and leaves the other words as arguments.
# features: a program on standard input, @ARGV, $0
open my $perl, '|-', $^X, '-l', '-', 'one', '-two' or die $!;
print $perl 'print "$0 @ARGV"; die "stopped"';
close $perl;
print $? >> 8 ? "failed\n" : "succeeded\n";
