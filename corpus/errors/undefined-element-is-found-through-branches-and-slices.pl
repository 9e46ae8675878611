# A warning finds the element that came through ?:, && or a list slice, and a missing one that has been aliased.
# features: join, sort, index, values
use warnings;
my @a = (1, undef);
my %h = (empty => undef);
my ($on, $result, $text, $from) = 1;
$result = ($on ? $a[1] : 2) + $on;
$result = ($on && $h{empty}) + $on;
$result = (@a)[1] + $on;
$result = join '-', %h;
$result = index $text, 'a', $from;
$a[1] /= $a[-1] || 1;
my @sparse;
$sparse[2] = 1;
$result = "@sparse";
sub { }->(@sparse);
$result = "@sparse";
print exists $sparse[0] ? "exists\n" : "still missing\n";
$result = join '-', values @sparse;
