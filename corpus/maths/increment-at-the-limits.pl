# ++ and -- leave the integers for floats, and warn when a step is lost.
use warnings;
my ($high, $low) = (18446744073709551614, -9223372036854775807);
print ++$high, "\n" for 1 .. 3;
print --$low, "\n" for 1 .. 2;
