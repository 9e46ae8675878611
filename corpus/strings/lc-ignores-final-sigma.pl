# lc maps each character without regard to its place in a word.
# features: lc
printf "%vx\n", lc "\x{39f}\x{394}\x{39f}\x{3a3}";
