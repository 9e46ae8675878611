# Signatures count their arguments and evaluate defaults in order.
# features: eval, $@
use strict;
use warnings;

use v5.36;
sub area ($width, $height = $width, %options) { return $width * $height . ($options{unit} // '') }
say area(3), ' ', area(2, 4, unit => 'm');
for my $arguments ([], [ 1, 2, 3 ]) {
    eval { area(@$arguments) };
    print $@;
}
