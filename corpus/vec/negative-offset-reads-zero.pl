# Reading at a negative or enormous offset gives zero.
# features: vec, vec:rvalue
print join(' ', map { vec 'abc', $_, 8 } -1, 2, 3, 2**40, ~0), "\n";
