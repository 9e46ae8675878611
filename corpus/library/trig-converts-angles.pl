# Math::Trig converts angles and measures great circles.
# requires: Math::Trig
use strict;
use warnings;

use Math::Trig qw(:pi deg2rad tan acosh great_circle_distance);
printf "%.10f\n", $_ for tan(pip4), acosh(2), deg2rad(450), great_circle_distance(0, pip2, pip2, pip4, 6378);
eval { Math::Trig::cot(0) };
print $@;
