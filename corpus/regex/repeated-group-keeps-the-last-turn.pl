# A group in a loop holds its last match, even from an earlier turn.
# features: $1, quantifiers
print join('|', map { $_ // 'undef' } 'abc' =~ /(\w)+/, 'ab' =~ /(?:(a)|(b))+/, 'ba' =~ /(?:(a)|(b))+/), "\n";
