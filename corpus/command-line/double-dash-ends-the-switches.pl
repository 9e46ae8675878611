# After -- or the program's name, words that look like switches are arguments.
# features: @ARGV, switch:-e, $0
open my $out, '>', 'show' or die $!;
print $out 'print "$0: @ARGV\n"';
close $out;
system $^X, @$_ for ['show', '-w', '--'], ['-e', 'print "$0: @ARGV\n"', '--', '-w'], ['--', 'show', '', "\xff"];
