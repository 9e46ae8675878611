# `$,` and `$\` apply to `print`, `$,` alone to `say`, and neither to `printf`.
# features: print, printf, say, $,, $\
use strict;
use warnings;

use feature 'say';
local ($,, $\) = ('-', "!\n");
print 1, 2;
say 3, 4;
printf "%s%s\n", 5, 6;
print for 'topic';
