# Big-endian integers sort as strings.
# features: pack, unpack, pack:N, pack:Q, pack:>
print join(' ', map { unpack 'Q>' } sort map { pack 'Q>', $_ } 256, ~0, 1, 2**40, 255), "\n";
print join(' ', map { unpack 'N' } sort map { pack 'N', $_ } 65536, 9, 300), "\n";
