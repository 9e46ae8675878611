# `sysopen` passes its flags and permissions through.
# features: sysopen, O_*, Fcntl, umask
use strict;
use warnings;

use Fcntl;
umask 027;
sysopen my $fh, 'made', O_WRONLY | O_CREAT | O_EXCL, 0666 or die $!;
print $fh "12345";
close $fh;
printf "%o\n", (stat 'made')[2] & 07777;
print sysopen($fh, 'made', O_WRONLY | O_CREAT | O_EXCL) ? "again\n" : "$!\n";
for my $flags (O_WRONLY, O_WRONLY | O_APPEND, O_RDWR | O_TRUNC) {
    sysopen $fh, 'made', $flags or die $!;
    print $fh 'x';
    close $fh;
    print -s 'made', "\n";
}
