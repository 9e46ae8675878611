# h and hh cut an integer down, and the other sizes change nothing.
# features: sprintf
printf "%$_\n", 70000 + 200 for qw(hd hhd hhu hx ld lld qd Ld zd td jd D U O);
