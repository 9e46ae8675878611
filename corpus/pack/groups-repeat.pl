# A group repeats as a whole.
# features: pack, unpack, pack:groups, pack:counts, pack:*
print unpack('H*', pack '(a2 n)*', 'ab', 1, 'cd', 2, 'e'), "\n";
print join('|', unpack '(a2)*', 'abcde'), "\n";
print join('|', unpack '(a (a2)2)2 a', 'abcdefghijk'), "\n";
print join('|', unpack '(a)0 a', 'xy'), "\n";
