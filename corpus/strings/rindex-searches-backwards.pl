# rindex finds the last match that starts at or before its position.
# features: rindex
print join(' ', rindex('banana', 'an'), map { rindex 'banana', 'an', $_ } 99, 3, 2, 0), "\n";
print join(' ', rindex('abc', 'a', -1), rindex('abc', '', -1), rindex('abc', ''), rindex('abc', 'x')), "\n";
