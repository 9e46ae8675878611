# A base that is no clean integer keeps a huge exponent from wrapping.
no warnings;
print join(' ', map { $_**9223372036854775808 } '3abc', '3', 3), "\n";
