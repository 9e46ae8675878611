# return, last and goto may not leave a defer block.
# features: eval, $@
use strict;
use warnings;

use feature 'defer';
no warnings;
for my $attempt (sub { defer { return 1 } 2 }, sub { for (1) { defer {last} } }, sub { { defer { goto OUT } } OUT: 1 }) {
    eval { $attempt->() };
    print $@;
}
