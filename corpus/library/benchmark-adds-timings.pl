# Benchmark adds and prints timings.
# requires: Benchmark
use strict;
use warnings;

use Benchmark qw(timesum timestr);
my $timing = bless [ 2, 1.5, 0.25, 0, 0, 700 ], 'Benchmark';
print timestr(timesum($timing, $timing)), "\n";
