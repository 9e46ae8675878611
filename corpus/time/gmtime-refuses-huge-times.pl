# A time whose year does not fit gives nothing, with warnings.
# features: gmtime, localtime, warnings
use warnings;
print scalar(() = gmtime 2**60), ' ', scalar(localtime -2**60) // 'undef', "\n";
