# goto can enter a block, a branch or a loop body, with a warning.
# features: warn
use strict;
use warnings;

my $round = 0;
goto BRANCH;
if ($round) {
  BRANCH: print "in the branch\n";
}
else { print "not reached\n" }
goto BODY;
while ($round < 2) {
    print "top\n";
  BODY: print "round ", $round++, "\n";
}
