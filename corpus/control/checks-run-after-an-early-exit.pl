# exit in BEGIN still runs the CHECK and END blocks seen so far.
# features: exit, END
use strict;
use warnings;

CHECK { print "check\n" }
INIT  { print "init\n" }
END   { print "end $?\n" }
BEGIN { exit 3 }
print "main\n";
