# Tie::SubstrHash refuses keys of the wrong length.
# requires: Tie::SubstrHash
use strict;
use warnings;

require Tie::SubstrHash;
tie my %codes, 'Tie::SubstrHash', 2, 3, 5;
@codes{qw(de fr)} = qw(ger fra);
print join(',', map "$_=$codes{$_}", sort keys %codes), "\n";
eval { $codes{long} = 'abc' };
print $@;
