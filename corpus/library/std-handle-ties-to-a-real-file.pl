# Tie::StdHandle passes each operation to a real handle.
# requires: Tie::StdHandle
use strict;
use warnings;

use Tie::StdHandle;
tie *FILE, 'Tie::StdHandle', '+>', 'data' or die $!;
printf FILE "%s\n", $_ for qw(one two);
seek FILE, 1, 0;
print getc(FILE), '|', scalar <FILE>, tell(FILE), eof(FILE) ? " end\n" : " more\n";
