# Dumpvalue indents nested data and quotes control characters.
# requires: Dumpvalue
use strict;
use warnings;

use Dumpvalue;
Dumpvalue->new(compactDump => 1, bareStringify => 1)->dumpValue({ list => [ 1 .. 4 ], text => "a\tb", none => undef });
