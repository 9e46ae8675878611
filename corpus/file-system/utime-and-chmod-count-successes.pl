# `utime` and `chmod` take names and handles, and count what they changed.
# features: utime, chmod, stat
use strict;
use warnings;

open my $fh, '>', 'file' or die $!;
print utime(1000, 2000, $fh, 'missing'), " @{[ (stat 'file')[8, 9] ]}\n";
print utime(undef, undef, 'file'), ' ', (stat 'file')[9] > 2000 ? "now\n" : "old\n";
print chmod(0604, 'file', $fh, 'missing'), sprintf " %o $!\n", (stat $fh)[2] & 0777;
