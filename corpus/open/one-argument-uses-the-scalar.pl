# With one argument, the name is in the handle's package scalar.
# features: open, one argument, barewords
use strict;
use warnings;

our $LOG = '>log';
open LOG or die $!;
print LOG "entry\n";
$LOG = 'log';
open LOG or die $!;
print <LOG>;
