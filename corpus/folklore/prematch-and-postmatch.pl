# $` is the text before a match and $' the text after.
# features: $`, $', $&
use strict;
use warnings;

'left-right' =~ /-/ or die;
print "[$`] [$&] [$']\n";
