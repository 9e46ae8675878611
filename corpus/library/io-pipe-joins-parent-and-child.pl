# IO::Pipe becomes a reader in one process and a writer in the other.
# requires: IO::Pipe
use strict;
use warnings;

use IO::Pipe;
my $pipe = IO::Pipe->new;
my $child = fork // die $!;
if (!$child) { $pipe->writer; $pipe->printf("%03d\n", $_) for 1 .. 3; exit }
$pipe->reader;
print $pipe->getlines;
waitpid $child, 0;
