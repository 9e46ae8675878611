# A pipe carries more than it can hold at once, and ends when the last writer has closed it.
# features: pipe, fork, readline, close
pipe my $reader, my $writer or die $!;
if (!fork) { print $writer "line $_\n" for 1 .. 20_000; exit }
close $writer;
my @lines = <$reader>;
wait;
print scalar @lines, " $lines[-1]";
