# An IP header packs, sums and unpacks.
# features: pack, unpack, pack:C, pack:n, pack:%, pack:a
my $header = pack 'CCnnnCCna4a4', 0x45, 0, 115, 0, 0x4000, 64, 17, 0, pack('C4', 192, 168, 0, 1), "\xc0\xa8\0\xc7";
my $sum = unpack '%32n*', $header;
printf "%04x\n", ~(($sum & 0xffff) + ($sum >> 16)) & 0xffff;
printf "%vd %vd\n", unpack 'x12 a4 a4', $header;
