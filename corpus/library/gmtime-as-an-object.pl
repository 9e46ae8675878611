# Time::gmtime overrides the builtin with one that gives an object.
# requires: Time::gmtime
use strict;
use warnings;

use Time::gmtime;
my $time = gmtime 951_782_400;
print join(' ', map({ $time->$_ } qw(year mon mday wday yday)), gmctime(0), scalar CORE::gmtime(0)), "\n";
