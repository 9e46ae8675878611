# An eval that runs itself again still reports its own file.
# features: eval, caller
use strict;
use warnings;

my $depth = 0;
sub descend { return eval '$depth++ < 2 and descend(); warn "here"; 1' }
descend();
