# timegm and timelocal invert gmtime and localtime, and refuse a day that does not exist.
# features: Time::Local, gmtime, localtime
# requires: Time::Local
# env: TZ=EST5EDT
use Time::Local qw(timegm timelocal timegm_posix);
print join(' ', timegm(0, 0, 0, 29, 1, 2024), timelocal(0, 30, 1, 7, 10, 2021), timegm_posix((gmtime -1e9)[0 .. 5])), "\n";
eval { timegm(0, 0, 0, 30, 1, 2024) };
print $@;
