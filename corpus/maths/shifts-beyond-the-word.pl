# A shift by 64 or more gives zero, and a negative shift goes the other way.
print join(' ', 1 << 63, 1 << 64, 1 << 1e20, 8 << -2, 8 >> -2, -1 >> 60, 5 >> 18446744073709551615), "\n";
