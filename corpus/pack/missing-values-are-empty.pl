# Values that run out pack as empty strings or zeros.
# features: pack, unpack, pack:a, pack:N
use warnings;
print unpack('H*', pack 'a2 N A2 H2 w'), "\n";
my ($name, $size);
print unpack('H*', pack 'a2 n', $name, $size), "\n";
print unpack('H*', pack 'n', '12abc'), "\n";
