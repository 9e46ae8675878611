# File::DosGlob keeps one iterator for each place that calls it.
# requires: File::DosGlob
use File::DosGlob 'glob';
open my $file, '>', 'only.txt' or die $!;
while (my $outer = glob '*.TXT') {
    while (my $inner = glob '*.txt') {
        print "$outer $inner\n";
    }
}
