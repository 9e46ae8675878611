# "ax" keeps one character, so it makes no C string.
# features: pack:a, pack:x, pack:Z
use strict;
use warnings;

print unpack('H*', pack $_, 'text'), "\n" for 'ax', 'a*x', 'Z*';
