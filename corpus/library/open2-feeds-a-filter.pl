# IPC::Open2 writes to a child and reads its answer.
# requires: IPC::Open2
use strict;
use warnings;

use IPC::Open2;
my $child = open2(my $from, my $to, 'tr', 'a-z', 'A-Z');
print $to "quiet\n";
close $to;
print <$from>;
waitpid $child, 0;
print "$?\n";
