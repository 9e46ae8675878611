# Some letters have a title case of their own.
# features: ucfirst, uc, lcfirst
printf "%vx %vx %vx\n", uc, ucfirst, lcfirst uc for "\x{1c6}a", "\x{fb01}n";
