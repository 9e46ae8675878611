# The if pragma imports only when its condition holds.
use strict;
use warnings;

use if 0, 'No::Such::Module';
use if 1, constant => LIMIT => 7;
no if 1, warnings => 'uninitialized';
my $nothing;
print LIMIT + $nothing, "\n";
