# Any list assignment reads every line, even to one variable.
# features: <FH>, eof, $.
open my $in, '<', \"a\nb\nc\n" or die $!;
my ($first) = <$in>;
print $first, eof $in ? 'ended' : 'more', " $. ", scalar(() = <$in>), "\n";
