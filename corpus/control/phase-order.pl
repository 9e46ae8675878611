# BEGIN, UNITCHECK, CHECK, INIT and END run in their orders.
# features: END
use strict;
use warnings;

END       { print "end 1 ${^GLOBAL_PHASE}\n" }
INIT      { print "init 1 ${^GLOBAL_PHASE}\n" }
CHECK     { print "check 1 ${^GLOBAL_PHASE}\n" }
UNITCHECK { print "unitcheck ${^GLOBAL_PHASE}\n" }
BEGIN     { print "begin ${^GLOBAL_PHASE}\n" }
print "main ${^GLOBAL_PHASE}\n";
CHECK { print "check 2\n" }
INIT  { print "init 2\n" }
END   { print "end 2\n" }
