# Text, number and filled fields of a format.
# features: write, format
use strict;
use warnings;

our ($name, $price, $note) = ('A long product name', 3.14159, 'words that are wrapped over well-filled lines');
format STDOUT =
@<<<<<<< @>>>> @|||| @##.## @0## ^<<<<<<<<<<<
$name, 'r', 'c', $price, 7, $note
~~                               ^<<<<<<<<<<<
$note
.
write;
