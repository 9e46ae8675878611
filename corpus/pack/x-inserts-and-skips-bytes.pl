# x writes NULs, and skips when unpacking.
# features: pack, unpack, pack:x
print unpack('H*', pack 'C x3 C x0 x*', 1, 2), "\n";
print join(' ', unpack 'x2 a x a', 'abcdefg'), "|\n";
eval { my @values = unpack 'x4', 'abc' };
print $@;
