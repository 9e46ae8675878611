# b fills each byte from its low bit and B from its high bit.
# features: pack, unpack, pack:b, pack:B
for my $bits ('1', '1011', '10000001', '101100111', '') {
    printf "%-10s %-5s %s\n", $bits, map { unpack 'H*', pack $_, $bits } 'b*', 'B*';
}
print join(' ', unpack 'b3 B3 b*', "\x05\xa0\x81\x01"), "\n";
