# strftime and mktime bring fields that are out of range into range.
# features: gmtime, localtime, time
# requires: POSIX
# env: TZ=UTC
use POSIX qw(strftime mktime);
print strftime('%F %T %a %j %U', 0, 90, 12, 32, 0, 124), "\n", mktime(0, 0, 0, 0, 2, 124), "\n", strftime('%c|%x|%s', gmtime 86_400), "\n";
