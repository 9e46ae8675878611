# `read` and `sysread` pad, truncate and count from the end of their buffer.
# features: read, sysread, with offsets
use strict;
use warnings;

open my $fh, '+>', 'file' or die $!;
syswrite $fh, 'abcdef';
for my $offset (0, 2, 6, -1, -9) {
    my ($buffered, $direct) = ('1234') x 2;
    seek $fh, 0, 0;
    my $count = eval { read $fh, $buffered, 3, $offset } // $@;
    sysseek $fh, 4, 0;
    eval { sysread $fh, $direct, 3, $offset };
    printf "%s %vd %vd\n", $count, $buffered, $direct;
}
