# when matches smartly, and continue falls through.
# features: my
use strict;
use warnings;

use feature 'switch';
no warnings 'experimental::smartmatch';
for my $value (3, 70, undef, [ 1, 2 ]) {
    given ($value) {
        when (undef)     { print 'undefined' }
        when ([ 1 .. 5 ]) { print 'small, '; continue }
        when (/^7/)      { print 'starts with 7' }
        default          { print 'other' }
    }
    print "\n";
}
