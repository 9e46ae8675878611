# log is natural, and dies at zero and below.
# features: log
printf "%.17g\n", log for 1, 2, 10, 0.1, 1e308, 9**9**9;
print int(log(1000) / log(10)), "\n";
eval { my $power = log $_ }, print $@ for 0, -2.5;
