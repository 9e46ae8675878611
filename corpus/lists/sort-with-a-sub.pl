# sort takes a sub by name or reference, and with ($$) passes @_.
# features: sort
use strict;
use warnings;

sub descending { $b <=> $a }
sub by_length ($$) { length $_[0] <=> length $_[1] }
my $comparator = \&descending;
print join(' ', (sort descending 1, 3, 2), (sort $comparator 4, 5), sort by_length qw(ccc a bb)), "\n";
eval { my @sorted = sort missing 1, 2 };
print $@;
