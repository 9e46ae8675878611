# `stat` describes a link's target, and `lstat` the link.
# features: stat, lstat, symlink, readlink, link
use strict;
use warnings;

open my $fh, '>', 'target' or die $!;
syswrite $fh, 'x' x 20;
chmod 0640, $fh;
print symlink('target', 'soft'), link('target', 'hard'), symlink('target', 'soft'), " $!\n";
printf "%o %d %d\n", (stat 'soft')[2, 3, 7];
printf "%o %d %d\n", (lstat 'soft')[2, 3, 7];
print readlink 'soft', ' ', readlink('hard') // "$!", "\n";
print scalar(() = stat $fh), ' ', scalar(() = stat 'missing'), " $!\n";
