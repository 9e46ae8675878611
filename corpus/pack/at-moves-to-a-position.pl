# @ pads or cuts to a position, counted from the innermost group.
# features: pack, unpack, pack:@
print unpack('H*', pack $_, 'abc', 'Z'), "\n" for 'a3 @5 a', 'a3 @1 a', 'a3 (@2 a)', 'a3 @0 a';
print join(' ', unpack '@3 a @0 a (@1 a)2', 'abcdefg'), "\n";
eval { my @values = unpack '@9', 'abc' };
print $@;
