# Negative offsets and lengths count back from the end.
# features: substr
print join('|', map { substr 'abcdef', $_->[0], $_->[1] } [0, 2], [-2, 1], [1, -2], [-4, -1], [4, 99], [4, -5], [-8, 3]), "\n";
print join('|', substr('abcdef', 4), substr('abcdef', -1), substr('abcdef', 6)), "\n";
