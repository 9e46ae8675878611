# A reference to $#array does not keep the array alive.
# features: undef
use strict;
use warnings;

my $last = do { my $array = [ 1, 2 ]; \$#$array };
print defined $$last ? "defined\n" : "undefined\n";
$$last = 5;
