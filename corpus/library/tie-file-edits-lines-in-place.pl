# Tie::File turns array operations into edits of a file.
# requires: Tie::File
use strict;
use warnings;

use Tie::File;
tie my @lines, 'Tie::File', 'notes' or die $!;
push @lines, map "line $_", 1 .. 5;
splice @lines, 1, 2, 'joined';
s/line/row/ for @lines;
$#lines = 2;
print scalar @lines, "\n";
