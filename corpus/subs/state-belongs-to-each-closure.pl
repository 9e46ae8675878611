# A state variable is initialised once for each closure.
# features: state
use strict;
use warnings;

use feature 'state';
sub maker { my ($start) = @_; return sub { state $next = $start; state @seen = (0); push @seen, 1; return $next++ . "/@seen" } }
my ($low, $high) = (maker(1), maker(100));
print join(' | ', $low->(), $low->(), $high->()), "\n";
