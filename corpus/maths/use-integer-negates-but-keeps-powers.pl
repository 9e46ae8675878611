# Under `use integer`, a negated constant is an integer, and a power is what it is elsewhere.
use integer;
my $exponent = 50;
print join(' ', atan2(0, -0.0), -1e15, 2**$exponent, 3**35, 2**0.5), "\n";
