# `localtime` follows changes to TZ, with daylight saving.
# features: localtime, %ENV
use strict;
use warnings;

for my $zone ('UTC0', 'EST5EDT,M3.2.0,M11.1.0', 'IST-5:30') {
    $ENV{TZ} = $zone;
    print scalar localtime $_, ' ', (localtime $_)[8], "\n" for 1_700_000_000, 1_720_000_000;
}
