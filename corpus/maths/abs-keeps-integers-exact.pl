# abs of the lowest integer is still an integer.
# features: abs
print join(' ', map { abs } -3, 3, -0.5, '-1e3', -9223372036854775808, 18446744073709551615, -9**9**9), "\n";
