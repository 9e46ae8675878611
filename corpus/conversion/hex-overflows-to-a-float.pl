# Past 32 bits hex warns, and past 64 it gives a float.
# features: hex, oct
use warnings;
print hex, "\n" for 'ffffffff', '100000000', 'f' x 16, '1' . '0' x 16;
print oct('0b' . '1' x 65), "\n";
