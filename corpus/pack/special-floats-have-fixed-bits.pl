# Infinity and the smallest floats have their IEEE patterns.
# features: pack, pack:d, pack:f, pack:>
print unpack('H*', pack 'd>', $_), ' ', unpack('H*', pack 'f>', $_), "\n" for 9**9**9, -9**9**9, 5e-324, 1e-45, 1e39;
