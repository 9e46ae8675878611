# Tie::RefHash gives its keys back as references.
# requires: Tie::RefHash
use strict;
use warnings;

use Tie::RefHash;
tie my %by_list, 'Tie::RefHash';
$by_list{ [ 1 .. $_ ] } = $_ for 1 .. 3;
print "@$_\n" for sort { @$a <=> @$b } keys %by_list;
