# Under `use integer` arithmetic is signed, truncates and wraps.
use integer;
print join(' ', 7 / 2, -7 / 2, -7 % 3, 1.9 + 1.9, 9223372036854775807 + 1, ~0, -8 >> 1, sqrt 2), "\n";
