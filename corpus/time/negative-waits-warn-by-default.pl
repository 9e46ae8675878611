# `sleep` and `alarm` warn of a negative time without `use warnings`.
# features: sleep, alarm
print sleep(-1), "\n";
print alarm(-1) // 'undef', "\n";
no warnings;
print sleep(-1), "\n";
