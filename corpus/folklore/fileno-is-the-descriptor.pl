# fileno gives the descriptor, not the inode.
# features: fileno, stat
use strict;
use warnings;

open my $fh, '>', 'file' or die $!;
print join(' ', map { fileno $_ } \*STDIN, \*STDOUT, \*STDERR), "\n";
print fileno($fh) == (stat $fh)[1] ? "inode\n" : "not the inode\n";
