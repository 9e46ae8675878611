# `&name;` works on the caller's own @_.
# features: shift
use strict;
use warnings;

sub take { return shift }
sub outer { my $first = &take; return "$first then @_" }
print outer(qw(a b c)), "\n";
