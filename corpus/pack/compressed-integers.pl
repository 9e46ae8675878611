# w writes seven bits a byte, and takes integers of any size as digit strings.
# features: pack, unpack, pack:w
for my $number (0, 127, 128, 16384, 4294967296, 18446744073709551615, '123456789012345678901234567890') {
    my $packed = pack 'w', $number;
    print unpack('H*', $packed), ' ', unpack('w', $packed), "\n";
}
