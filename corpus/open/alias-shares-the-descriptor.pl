# &= makes a second handle on the same descriptor, which stays open until both are closed.
# features: &=, fileno, close
open my $first, '>', 'data' or die $!;
open my $second, '>&=', fileno $first or die $!;
print fileno $first == fileno $second ? "same\n" : "different\n";
print $first 'one ';
close $first;
print $second 'two';
close $second;
print -s 'data', "\n";
open my $third, '<&=', 99 or print "$!\n";
