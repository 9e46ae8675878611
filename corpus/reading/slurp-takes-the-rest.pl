# The slurp idiom reads from the current position, and restores $/.
# features: the do { local $/; <FH> } slurp, $/, local
open my $in, '<', \"head\nbody\nmore\n" or die $!;
<$in>;
my $rest = do { local $/; <$in> };
print "[$rest] $. ", ord $/, ' ', do { local $/; <$in> } // 'undef', "\n";
