# The first and last clauses of a three-part for are statements, and may have a modifier.
my ($left, $turns, $total) = (3, 0, 0);
for ($turns = 10 unless $turns; $left > 0; --$left if defined $left) { $turns++ }
for ($total += $_ for 1 .. 3; $total < 20; $total++ until $total % 7 == 0) { $total++ }
print "$turns $total\n";
