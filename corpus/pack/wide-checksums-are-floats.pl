# Past 64 bits, and for floats, a checksum is worked out in floating point.
# features: pack, unpack, pack:%, pack:Q, pack:d
my $quads = pack 'Q*', ~0, ~0, 5;
print unpack($_, $quads), "\n" for '%64Q*', '%65Q*', '%63Q*', '%70q*';
print unpack('%4d*', pack 'd*', 7.5, 9.25, -1), "\n";
eval { my $packed = pack '%8C', 1 };
print $@;
