# The loop variable aliases each item, and gets its old value back.
# features: our
use strict;
use warnings;

our $item = 'before';
my @numbers = (1, 2, 3);
sub current { return $item }
for $item (@numbers) { $item *= 2; print current(), ' ' }
print "| @numbers $item\n";
