# defer blocks run last to first, however the scope ends.
# features: eval, die
use strict;
use warnings;

use feature 'defer';
no warnings 'experimental::defer';
eval {
    defer { print "first deferred\n" }
    defer { print "second deferred\n" }
    die "failure\n";
};
print $@;
