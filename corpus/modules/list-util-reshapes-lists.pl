# List::Util's pair, zip, unique and slicing functions, and a seeded shuffle.
# features: srand
use List::Util qw(pairs pairkeys pairmap pairgrep zip mesh_shortest uniq uniqnum uniqint head tail shuffle);
my @flat = (a => 1, b => 2, c => 3);
print join(' ', map({ $_->key . $_->value } pairs @flat), pairkeys(@flat), pairmap { "$b$a" } pairgrep { $b > 1 } @flat), "\n";
print join(' ', map({ scalar @$_ } zip [1, 2], [3]), mesh_shortest [1, 2], [3]), "\n";
print join(' ', uniq(1, '1.0', 1), uniqnum(1, '1.0', 2), uniqint(1.2, 1.9, -0.5), head(-1, 1 .. 3), tail(-1, 1 .. 3), tail(1, 1 .. 3)), "\n";
srand 7;
print join(' ', shuffle 1 .. 8), "\n";
