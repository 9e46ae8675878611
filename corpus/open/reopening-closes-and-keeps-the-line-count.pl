# Opening a handle again closes its file, but only close resets $.
# features: open, close, $., barewords
open OUT, '>', 'lines' or die $!;
print OUT "a\nb\n";
open OUT, '>', 'other' or die $!;
for my $closes (0, 0, 1, 0) {
    open IN, '<', 'lines' or die $!;
    1 while <IN>;
    print "$. ";
    close IN if $closes;
}
print "\n";
