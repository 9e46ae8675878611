# A `sort` with code aliases the holes of its array, which later warnings can then name.
use warnings;

my (@once, @twice);
$once[1] = $twice[1] = 1;
print join('-', sort { length($a) <=> length($b) } @once), "\n";
print join('-', sort { lc $a cmp lc $b } (@twice) x 2), "\n";
