# & duplicates a handle given as a name, a glob, a reference or a number.
# features: &, fileno, globs
$| = 1;
open my $by_text, '>&STDOUT' or die $!;
for my $source ('STDOUT', *STDOUT, \*STDOUT, *STDOUT{IO}, 1, $by_text) {
    open my $copy, '>&', $source or die $!;
    print $copy fileno $copy, "\n";
}
open my $bad, '>&NOWHERE' or print "$!\n";
