# A top-of-page format starts each page.
# features: write, format
use strict;
use warnings;

our $row;
format STDOUT_TOP =
page @<
$%
.
format STDOUT =
row @< (@< left)
$row, $-
.
$= = 3;
$^L = "---\n";
for $row (1 .. 5) { write }
