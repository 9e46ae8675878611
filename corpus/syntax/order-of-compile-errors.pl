# Barewords are refused when their sub or file ends, and undeclared variables never count as too many.
# features: strict
# expect: compile-error
use strict;
sub early { my $x = in_a_sub }
my $late = at_the_top;
$v1 = $v2 = $v3 = $v4 = $v5 = $v6 = $v7 = $v8 = $v9 = $v10 = $v11 = $v12;
sub unchecked { my $x = never_reported }
1 = 2;
