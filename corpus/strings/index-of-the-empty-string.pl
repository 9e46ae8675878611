# The empty string is found at every position.
# features: index, rindex
print join(' ', map { index('abc', '', $_) . '/' . rindex('abc', '', $_) } -1, 0, 2, 3, 9), "\n";
