# FindBin gives the script's name and folder.
# requires: FindBin
use strict;
use warnings;

use FindBin qw($Bin $Script);
print "$Script ", -f "$Bin/$Script" ? "found\n" : "lost\n";
