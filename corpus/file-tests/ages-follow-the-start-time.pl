# -M and -A count days back from $^T, and go negative for the future.
# features: -M, -A, -C, utime
open my $out, '>', 'data' or die $!;
$^T = 1_000_000_000;
utime $^T - 43_200, $^T + 86_400, 'data';
print join(' ', -A 'data', -M _, -C _ < 0 ? 'changed later' : 'changed before'), "\n";
