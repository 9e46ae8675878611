# Tie::Hash::NamedCapture ties a hash to every group of a name.
# requires: Tie::Hash::NamedCapture
use strict;
use warnings;

use Tie::Hash::NamedCapture;
tie my %all, 'Tie::Hash::NamedCapture', all => 1;
'b' =~ /(?<letter>a)|(?<letter>b)/;
print join(',', map { $_ // 'undef' } @{ $all{letter} }), "\n";
