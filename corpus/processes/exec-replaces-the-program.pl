# `exec` flushes and never returns, unless it fails.
# features: exec, {PROGRAM} LIST, END
use strict;
use warnings;

END { print "not reached\n" }
exec './missing' or print "failed: $!\n";
exec {'sh'} 'renamed', '-c', 'echo $0; exit 4';
