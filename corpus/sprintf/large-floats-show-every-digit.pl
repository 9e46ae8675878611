# %f writes out the exact value of a float.
# features: sprintf
printf "%.0f\n%.2f\n%.30f\n", 2**80, 1e23, 0.1;
