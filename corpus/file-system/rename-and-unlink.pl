# `rename` replaces its target, and `unlink` counts its successes.
# features: rename, unlink
use strict;
use warnings;

for my $name (qw(a b c)) { open my $fh, '>', $name or die $!; print $fh $name }
mkdir 'folder';
print rename('a', 'b'), rename('a', 'b'), " $!\n";
print rename('b', 'folder'), " $!\n";
print unlink(qw(a c folder)), " $!\n";
