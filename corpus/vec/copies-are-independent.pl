# A copy of a string that vec writes in place does not change with it.
# features: vec, vec:lvalue
my $bits = "\0" x 5000;
vec($bits, 1, 8) = 1;
my $copy = $bits;
vec($bits, 2, 8) = 2;
vec($copy, 3, 8) = 3;
printf "%vd %vd\n", substr($bits, 0, 4), substr $copy, 0, 4;
