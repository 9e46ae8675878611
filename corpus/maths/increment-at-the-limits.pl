# ++ and -- leave the integers for floats, and warn when a step is lost.
use warnings;
my ($high, $low) = (18446744073709551614, -9223372036854775807);
print ++$high, "\n" for 1 .. 3;
print --$low, "\n" for 1 .. 2;
{ use warnings; my $lowest = '-9223372036854775808'; print --$lowest, "\n" }
