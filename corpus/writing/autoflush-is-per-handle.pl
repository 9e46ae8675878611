# $| belongs to the selected handle, is only ever 0 or 1, and flushes as it is set.
# features: $|, select, -s
open my $out, '>', 'data' or die $!;
print $out 'waiting';
my $previous = select $out;
my @seen = (-s 'data' || 0, $| = 5, -s 'data');
select $previous;
print "@seen $| ", map({ 0 + --$| } 1, 2), "\n";
