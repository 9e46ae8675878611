# Sorts names with numbers in them by packing each number into the key.
use strict;
use warnings;

print join(' ', map { substr $_, 1 + rindex $_, "\0" } sort map { s/(\d+)/pack 'N', $1/ger . "\0$_" } qw(a10 a9 b1 a9x a100)), "\n";
