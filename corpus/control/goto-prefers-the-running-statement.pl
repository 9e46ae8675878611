# Of two labels with one name, goto takes the one inside the running statement.
# features: my
use strict;
use warnings;

no warnings 'deprecated';
my $turns = 0;
{ SAME: print "first block\n" }
for (my $wanted = 1; $wanted && goto SAME; $wanted = 0) { SAME: print "loop body\n" }
