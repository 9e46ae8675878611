# %d truncates a float, and %u wraps a negative number.
# features: sprintf
printf "%d %u\n", $_, $_ for 2.9, -2.9, -1, 1e19, 1e30, -1e30, '12abc', 18446744073709551615;
printf "%d\n", '1e999';
