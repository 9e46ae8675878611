# / gives a float, except that large integers divide exactly.
print join(' ', 7 / 2, 6 / 3, 1 / 3, 18446744073709551614 / 2, -9007199254740993 / 1), "\n";
eval { my $quotient = 1 / 0 };
print $@;
