# sigtrap installs handlers that die.
use strict;
use warnings;

use sigtrap qw(die USR1);
eval { kill USR1 => $$; sleep 5 };
print $@;
