# Fatal makes a failing builtin die.
# requires: Fatal
use strict;
use warnings;

use Fatal 'chdir';
eval { chdir 'nowhere' };
print $@ =~ s/ at .*//sr, "\n";
