# "a @6 a" keeps one character of each word.
# features: pack:a, pack:@
use strict;
use warnings;

print join(' ', unpack '(H2)*', pack 'a @6 a', 'test', 'test2'), "\n";
