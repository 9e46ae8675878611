# An invalid directive is printed as it is, and takes no argument.
# features: sprintf
use warnings;
print sprintf($_, 1), "\n" for '%y %d', '%d %', '%d %-', '%hf %d', '%vs %d', '%v%d', "%\n%d", '%0$s %d';
