# Before a number or a group, the length is a count of items.
# features: pack, unpack, pack:/, pack:groups
print unpack('H*', pack 'C/n*', 1, 2, 3), "\n";
print unpack('H*', pack 'C/(a2)', 'ab', 'cd'), "\n";
print join(' ', unpack 'C/(n C) a', "\2\0\1\2\0\3\4z"), "\n";
print join(' ', unpack 'C/x a', "\2..z"), "\n";
