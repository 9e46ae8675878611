# A list assignment to an lvalue sub replaces the array or hash that it returns.
# features: my
use strict;
use warnings;

my (@array, %hash, $head);
sub array : lvalue { ($head, @array) }
sub hash : lvalue {%hash}
(array) = 1 .. 4;
(hash) = (key => 'value');
print "$head | @array | @{[ %hash ]}\n";
