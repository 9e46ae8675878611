# A string has been a number as soon as it is converted: for an operand read earlier, and if the operator dies.
use warnings;

my @words = ('one');
print $words[0] | ($words[0] + 1), "\n";
my ($logged, $divided) = ('two', 'three');
eval { my $result = log $logged };
eval { my $result = $divided / 0 };
print $logged + 1, $divided + 1, "\n";
my $round = 1e15;
print 1e16 * $round, " $round\n";
my ($chosen, $listed) = ('four', 'five');
print +($round ? $chosen : 0) * ($chosen == 0), "\n";
my ($copy) = @{ [$listed, $listed + 1] };
print $copy + 1, "\n";
