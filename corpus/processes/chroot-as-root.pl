# After `chroot`, names start from the new root.
# features: chroot, chdir
# requires: root
use strict;
use warnings;

mkdir $_ for qw(jail jail/cell);
print chroot('missing'), " $!\n";
print chroot('jail'), chdir('/'), -d '/cell', "\n";
