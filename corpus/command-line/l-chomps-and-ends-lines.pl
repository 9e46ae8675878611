# -l chomps each line and ends each print, with an octal number choosing the ending.
# features: switch:-l, switch:-n, $\
open my $out, '>', 'words' or die $!;
print $out "a\nbc\n";
close $out;
system $^X, $_, '-ne', 'print length', 'words' for '-l', '-l054';
