# Time::HiRes gives fractions, and sleeps for them.
# features: time, sleep
# requires: Time::HiRes
use Time::HiRes qw(time sleep gettimeofday tv_interval);
my $start = [gettimeofday];
sleep 0.02;
print tv_interval($start) >= 0.019 ? "slept\n" : "woke early\n", abs(time - CORE::time) < 5 ? "agrees\n" : "differs\n";
