# A float past the integer range packs as the nearest end of it.
# features: pack, unpack, pack:q, pack:Q, pack:N
print join(' ', map { unpack 'H*', $_ } pack('q>', $_), pack('Q>', $_), pack('N', $_)), "\n"
    for 1e19, 1e30, -1e19, -1.5, 4294967296.5;
