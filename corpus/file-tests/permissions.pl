# The tests of permission bits and ownership.
# features: -r, -w, -x, -o, -R, -W, -X, -O, -u, -g, -k, chmod
use strict;
use warnings;

open my $fh, '>', 'file' or die $!;
for my $mode (0600, 0700, 04700, 02710, 01600) {
    chmod $mode, 'file';
    stat 'file';
    printf "%o: %s\n", $mode, join ',', -r _, -w _, -x _, -o _, -R _, -W _, -X _, -O _, -u _, -g _, -k _;
}
chmod 0600, 'file';
