# The tests of a file's type.
# features: -e, -f, -d, -l, -p, -S, -b, -c
use strict;
use warnings;

open my $fh, '>', 'plain' or die $!;
mkdir 'folder';
symlink 'plain', 'link';
pipe my $reader, my $writer or die $!;
socketpair my $socket, my $peer, 1, 1, 0 or die $!;
for my $file ('plain', 'folder', 'link', '/dev/null', 'missing', $reader, $socket) {
    print join(',', map { $_ // 'undef' } -e $file, -f $file, -d $file, -p $file, -S $file, -b $file, -c $file), "\n";
}
print join(',', map { -l $_ // 'undef' } qw(plain link missing)), "\n";
