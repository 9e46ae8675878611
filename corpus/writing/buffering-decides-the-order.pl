# STDOUT waits in its buffer while STDERR does not, until `$|` is set.
# features: $|, print, reopening STDOUT and STDERR
use strict;
use warnings;

open STDERR, '>&', \*STDOUT or die $!;
print "first printed\n";
print STDERR "second printed\n";
$| = 1;
print "third\n";
print STDERR "fourth\n";
