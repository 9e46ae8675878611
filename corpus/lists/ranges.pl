# Ranges of numbers, of text and of zero-padded digits.
# features: join
use strict;
use warnings;

print join(',', @$_), "\n" for [ 2.9 .. 5.1 ], [ 3 .. 1 ], [ 'x' .. 'ac' ], [ '08' .. '11' ], [ '-2' .. '1' ], [ 'a9' .. 'b1' ];
