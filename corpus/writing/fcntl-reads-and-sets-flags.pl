# `fcntl` gives "0 but true" for zero, and can make a pipe non-blocking.
# features: fcntl, Fcntl, sysread
use strict;
use warnings;

use Fcntl;
pipe my $reader, my $writer or die $!;
print fcntl($reader, F_GETFD, 0), ' ', fcntl(STDOUT, F_GETFD, 0), "\n";
fcntl $reader, F_SETFL, fcntl($reader, F_GETFL, 0) | O_NONBLOCK or die $!;
print sysread($reader, my $data, 1) // "$!", "\n";
