# A product above 2**53 is still exact when it is masked.
# features: ord
my $hash = 2166136261;
$hash = (($hash ^ ord) * 16777619) & 0xffffffff for split //, 'the quick brown fox';
printf "%08x\n", $hash;
