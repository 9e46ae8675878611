# The diagnostics pragma follows a warning with its explanation.
use strict;
use warnings;

use diagnostics;
my @list = (1);
my $text = "a" x -1 . $list[0];
print "$text\n";
