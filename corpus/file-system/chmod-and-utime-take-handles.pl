# chmod and utime work on handles, and utime with two undefs means now.
# features: chmod, utime, stat, time
open my $file, '>', 'data' or die $!;
print chmod(0640, $file), utime(1, 2, $file), "\n";
printf "%o %d %d\n", (stat 'data')[2, 8, 9];
utime undef, undef, 'data';
print abs(time - (stat 'data')[9]) < 60 ? "now\n" : "stale\n";
