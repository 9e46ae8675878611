# With one variable among constants, a warning names it whether or not it exists. With more, only what exists.
# features: join, reverse, shift, delete
use warnings;
my (%h, @a);
my ($on, $result) = 1;
$result = ($h{left} && 2) + 1;
$result = (1 ? $h{taken} : $on) + 1;
$result = ($on ? $h{missing} : 2) + 1;
$result = shift(@a) + 1;
$result = delete($h{gone}) + 1;
$result = join '-', %h{sliced};
$result = join '-', map { $a[4] } 1, 2;
$result = join $a[3], (1, 2);
$result = reverse $h{first}, ();
$result = $h{ordered} <=> 1;
$result = $h{chained} < 1 < 2;
$result = -1 < $h{middle} < 2;
$result = $h{folded} lt quotemeta 'a' . 1;
$result = $h{warned} lt 'a' x -1;
$result = $h{merged} . 'a' . $on;
$a[0] = $h{assigned} . 'a';
my $unset;
$result = -1 < undef() < $unset;
$result = 1 + undef;
$result = $unset . 'a' . substr '', 1;
$result = (uc("") ? $on : $h{decided}) + 1;
