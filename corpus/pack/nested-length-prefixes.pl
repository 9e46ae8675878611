# A counted list may hold counted strings.
# features: pack, unpack, pack:/, pack:groups
my $packed = pack 'n/(C/a)', qw(one three), '';
print unpack('H*', $packed), "\n", join('|', unpack 'n/(C/a)', $packed), "|\n";
