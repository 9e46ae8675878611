# atan2 uses the signs of both arguments.
# features: atan2
printf "%.17g\n", atan2 $_->[0], $_->[1] for [1, 1], [1, -1], [-1, -1], [0, -1], [0, 0], [1, 0], [3, 7];
