# X takes back what was packed, and rereads when unpacking.
# features: pack, unpack, pack:X
print pack('a4 X2 a', 'abcd', 'Z'), "\n";
print join(' ', unpack 'n X2 C C', "\x01\x02"), "\n";
eval { my $packed = pack 'a X2', 'a' };
print $@;
eval { my @values = unpack 'a X2', 'a' };
print $@;
