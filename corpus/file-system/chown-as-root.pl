# Root can give a file away; -1 leaves an id as it is.
# features: chown
# requires: root
use strict;
use warnings;

open my $fh, '>', 'file' or die $!;
print chown(12, 34, 'file', 'missing'), " @{[ (stat 'file')[4, 5] ]}\n";
print chown(-1, 56, $fh), " @{[ (stat 'file')[4, 5] ]}\n";
