# A goto from one branch of an if to the other gives no deprecation warning.
# features: goto
use warnings;
our $state = 'outer';
if ($state) { goto OTHER }
else        { OTHER: print "$state\n" }
goto INSIDE;
if (!$state) { INSIDE: print "entered\n" }
