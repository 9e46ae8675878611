# `gmtime` splits or describes any time.
# features: gmtime
use strict;
use warnings;

for my $time (0, -1, 951782400, 2**31, 2**40, -2**36, 1.9) {
    print scalar gmtime $time, ' | ', join(',', gmtime $time), "\n";
}
print scalar gmtime(1e18) // 'undef', "\n";
