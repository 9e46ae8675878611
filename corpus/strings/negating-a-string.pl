# Unary minus flips the sign of a word, and negates a number.
print join(' ', map { -$_ } qw(foo -foo +foo 10 -10 1e2 _x), ' 5', "\x{100}"), "\n";
