# Under `use integer` overflow wraps round.
use integer;
my $largest = 9223372036854775807;
print join(' ', $largest + 1, $largest * 2, -$largest - 2, 6364136223846793005 * 1442695040888963407), "\n";
