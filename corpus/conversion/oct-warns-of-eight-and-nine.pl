# oct warns about 8 and 9, but not about letters.
# features: oct
use warnings;
print oct, "\n" for '789', '12a', '0b12', '1.5';
