# %g picks the shorter form, and drops zeros unless # keeps them.
# features: sprintf
printf "%g %.3g %#g %.10G %.0g\n", ($_) x 5 for 0, 100000, 1e6, 999999.5, 0.0001, 0.00001234, 1 / 3;
printf "%.17g %g\n", 0.1, -0.0;
