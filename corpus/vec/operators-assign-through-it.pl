# vec takes every assignment operator.
# features: vec, vec:lvalue
my $counts = '';
vec($counts, 1, 8)++ for 1 .. 3;
vec($counts, 0, 8) += 250;
vec($counts, 0, 8) += 10;
vec($counts, 2, 8) |= 0x41;
vec($counts, 3, 8)--;
(vec($counts, 4, 8), vec($counts, 5, 8)) = (8, 9);
printf "%vd\n", $counts;
