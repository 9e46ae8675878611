# split with an empty pattern, limits, and an earlier successful match.
# features: split
use strict; use warnings;
sub show { print scalar(@_), ': ', join('|', @_), "\n" }
my ($col, $row) = split //, 'e4';
show $col, $row;
show split //, 'a b';
show split //, 'pqrs', 2;
show split //, 'pq', -1;
show split //, '';
'hay' =~ /a/ or die;
show split //, 'llama';
