# x! pads to a multiple and X! backs up to one.
# features: pack, unpack, pack:x, pack:X, pack:!, pack:[]
print unpack('H*', pack $_, 1, 2), "\n" for 'C x!4 C', 'N x!4 C', 'C x![d] C', 'C x4 X!4 C', 'C x!0 C';
print join(' ', unpack 'a x!4 a X!4 a', 'abcdefgh'), "\n";
