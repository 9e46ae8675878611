# tr maps to and from characters above 255.
# features: tr
printf "%vx\n", $_ for 'abc' =~ tr/a-c/\x{3b1}-\x{3b3}/r, "\x{3b1}\x{1f600}\xe9" =~ tr/\x{3b1}\x{1f600}/aZ/r;
