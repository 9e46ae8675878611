# `sysread` goes on from where buffering left the descriptor.
# features: sysread, read, tell, sysseek
use strict;
use warnings;

open my $fh, '+>', 'file' or die $!;
print $fh 'a' x 8192, 'b' x 100;
seek $fh, 0, 0;
read $fh, my $first, 1;
sysread $fh, my $second, 1;
print "$first $second ", tell $fh, ' ', sysseek($fh, 0, 1), ' ', sysseek($fh, 0, 0), "\n";
