# An index picks an argument without moving on to the next.
# features: sprintf
use warnings;
printf qq{%2\$s %1\$s %s %s\n}, 'a', 'b';
printf qq{[%2\$*1\$d] [%3\$.*1\$f]\n}, 3, 7, 0.5;
printf qq{%1\$d %1\$x %1\$s\n}, '12abc';
