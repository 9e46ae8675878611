# index starts within the string wherever it is told to, and gives -1 for no match.
# features: index
print join(' ', map { index 'banana', 'an', $_ } -5, 0, 2, 4, 99), "\n";
print join(' ', map { index 'abc', '', $_ } -1, 1, 3, 99), "\n";
print join(' ', index('abc', 'abcd'), index('', ''), index(12345, 34)), "\n";
