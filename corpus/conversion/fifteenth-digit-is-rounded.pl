# Printing rounds to fifteen digits, which may carry all the way.
print "$_\n" for 0.1 + 0.2, 1 - 1e-16, 2 / 3, 99999.99999999999, 1.1 * 1.1, 4.35 * 100, 0.000123456789012345678;
