# Closing a pipe whose command was killed gives false with the signal in $?.
# features: "-|", kill, $?, close
my $child = open my $in, '-|', 'sleep', 30 or die $!;
kill 'TERM', $child;
print close $in ? 'true' : 'false', " $?\n";
