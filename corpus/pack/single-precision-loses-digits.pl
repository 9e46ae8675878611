# f rounds to single precision, and overflows to infinity.
# features: pack, unpack, pack:f
print unpack('f', pack 'f', $_), "\n" for 0.5, 0.1, 16777217, 3.4e38, 3.5e38, -1e300, 1e-46;
