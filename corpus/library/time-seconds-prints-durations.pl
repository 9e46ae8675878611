# Time::Seconds converts and describes a duration.
# requires: Time::Seconds
use strict;
use warnings;

use Time::Seconds;
my $span = Time::Seconds->new(ONE_DAY + 2 * ONE_HOUR + 5);
print $span->pretty, '|', ($span - 5)->hours, '|', $span > ONE_DAY ? "longer\n" : "shorter\n";
