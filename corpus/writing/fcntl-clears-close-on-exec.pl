# A descriptor reaches a child only once its close-on-exec flag is cleared.
# features: fcntl, Fcntl, system, fileno
use Fcntl;
$| = 1;
open my $out, '>', 'data' or die $!;
my $probe = 'test -e /dev/fd/' . fileno $out;
print fcntl($out, F_GETFD, 0), ' ', system($probe) >> 8, "\n";
print fcntl($out, F_SETFD, 0), ' ', system($probe) >> 8, "\n";
