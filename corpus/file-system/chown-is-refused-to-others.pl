# Only root can give a file away or change the root.
# features: chown, chroot, $!
# requires: not-root
use strict;
use warnings;

open my $fh, '>', 'file' or die $!;
print chown(0, 0, 'file'), " $!\n";
print chroot('.'), " $!\n";
