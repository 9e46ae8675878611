# Transposes a ragged table, where the inner map hides the outer topic.
use strict;
use warnings;

my @rows = ([ 1, 2, 3 ], [ 4, 5 ], [6]);
print join(' ', @$_), "\n" for map { my $at = $_; [ map { $_->[$at] // '-' } @rows ] } 0 .. 2;
