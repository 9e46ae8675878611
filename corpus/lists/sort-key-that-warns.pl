# A sort key that warns does so at each comparison, under the name of the variable that held it.
# features: sort
use warnings;
print join(',', map { $_ // 'undef' } sort { abs($a) <=> abs($b) } 3, undef), "\n";
print join(',', map { $_ // 'undef' } sort { lc($a) cmp lc($b) } undef, 'B'), "\n";
print join(',', sort { int($b) <=> int($a) } '2x', 5), "\n";
