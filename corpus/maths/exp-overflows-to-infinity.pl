# exp at ordinary and extreme arguments.
# features: exp
printf "%.17g\n", exp for 0, 1, -1, 0.1, 709, 710, -745, -746;
