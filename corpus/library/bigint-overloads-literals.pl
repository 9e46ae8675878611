# The bigint pragma changes literals only in its scope.
use strict;
use warnings;

{ use bigint; print 2**80, ' ', 7 / 2, ' ', 0x1_0000_0000_0000_0001, "\n" }
print 2**80, ' ', 7 / 2, "\n";
