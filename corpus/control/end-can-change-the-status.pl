# An END block sees and sets the exit status in $?.
# features: END, $?, exit
use strict;
use warnings;

END { print "was $?\n"; $? = 7 }
exit 2;
