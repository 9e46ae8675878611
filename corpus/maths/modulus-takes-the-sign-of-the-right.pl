# % works on integers, and its result has the sign of its right operand.
print join(' ', 7 % 3, -7 % 3, 7 % -3, -7 % -3, 7.9 % 3.9, 18446744073709551615 % 10, -1 % 18446744073709551615, 1e20 % 7), "\n";
eval { my $rest = 1 % 0.5 };
print $@;
