# length counts characters, and passes undef through without a warning.
# features: length
use warnings;
print join(' ', map { length() // 'undef' } 'abc', '', undef, 1e21, -0.5, "\x{1f600}", "\0"), "\n";
print do { use bytes; length "\x{1f600}\xe9" }, "\n";
