# Floats print with 15 significant digits, and integers in full.
print "$_\n" for 0.1 + 0.2, 1 / 3, 1e15, 999999999999999, 1e15 + 1, 1000000000000001, 0.0001, 0.00001, 1.5e300, -1e-7, 1e100;
