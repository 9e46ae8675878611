# While `undef %hash` runs, destructors see the entries that remain.
# features: undef, keys
use strict;
use warnings;

my %hash;
sub Entry::DESTROY { print scalar keys %hash, ' ' }
%hash = map { $_ => bless [], 'Entry' } 1 .. 3;
undef %hash;
print "\n";
