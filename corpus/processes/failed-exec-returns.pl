# exec returns false if it cannot start the program, and warns.
# features: exec, $!, warnings
use warnings;
exec 'no-such-program', 'argument' or print "still here: $!\n";
