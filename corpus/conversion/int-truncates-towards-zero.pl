# int drops the fraction, of strings too.
# features: int
print join(' ', map { int } 7.9, -7.9, 0.2, '3.7 apples', '1e3', 1e15 + 0.5, 1e20, -1e20, 9**9**9), "\n";
print int(-6.725 / 0.025), ' ', int(18446744073709551615), ' ', int(2**53), "\n";
