# Works out an edit distance while swapping values in list assignments.
use strict;
use warnings;

use List::Util 'min';
my @target = split //, 'sitting';
my @row = 0 .. @target;
for my $letter (split //, 'kitten') {
    my $corner = $row[0]++;
    ($corner, $row[$_]) = ($row[$_], min($row[$_] + 1, $row[ $_ - 1 ] + 1, $corner + ($letter ne $target[ $_ - 1 ]))) for 1 .. @target;
}
print "@row\n";
