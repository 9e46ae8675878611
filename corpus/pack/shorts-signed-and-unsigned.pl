# s and S wrap silently at 16 bits.
# features: pack, unpack, pack:s, pack:S
use warnings;
for my $number (0, 1, -1, 32767, 32768, -32769, 65535, 65536) {
    print join(' ', $number, unpack('s', pack 's', $number), unpack('S', pack 'S', $number)), "\n";
}
