# `?:`, `&&` and `||` give a variable or an element itself, so it warns once. `x` looks for no name.
use warnings;

my ($bits, $missing, $other, @gaps, %gaps);
$bits &= ($bits && 1);
$gaps[0] |= ($gaps[0] ? 1 : $gaps[0]);
$gaps{key} &= ($gaps{key} && 1);
my @words = ('one', 'two');
print $words[0] + ($words[0] || 1), "\n";
print 2 * ($missing ? 0 : $words[1]), $words[1] + 1, "\n";
my @empty = (undef);
my $index = 0;
print scalar((@empty)[0]) x 2, scalar($missing && $other) x 2, scalar($missing && 1) x 2, $empty[$index] x 2, "\n";
