# %e has at least two digits of exponent.
# features: sprintf
printf "%e %.0e %#.0e %.2E\n", ($_) x 4 for 0, 1234.5678, 0.00012, 9.995, 25, 1e100, 5e-324;
