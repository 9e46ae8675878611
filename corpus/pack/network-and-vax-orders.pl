# n and N are big-endian, and v and V little-endian.
# features: pack, unpack, pack:n, pack:N, pack:v, pack:V
print unpack('H*', pack $_, 0x01020304), "\n" for qw(n N v V);
print join(' ', unpack 'n v N V', "\xff\x01" x 6), "\n";
