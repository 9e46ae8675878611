# A month far out of range is taken as 30.6 days each, and %z is empty while daylight saving is unknown.
# requires: POSIX
use POSIX 'strftime';
print strftime('%F %a', 0, 0, 0, 1, $_, 99), "\n" for -13, -1, 12, 14, 40;
print strftime('[%z] ', 0, 0, 0, 1, 0, 100), strftime('[%z]', 0, 0, 0, 1, 0, 100, 0, 0, 0), "\n";
