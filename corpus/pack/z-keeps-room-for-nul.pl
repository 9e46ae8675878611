# Z counts its NUL in the width, and Z* adds one.
# features: pack, unpack, pack:Z, pack:*
printf "%s\n", unpack 'H*', $_ for pack('Z3', 'abc'), pack('Z4', 'abc'), pack('Z*', 'abc'), pack('Z*', '');
print join('|', unpack 'Z* Z* a*', "one\0two\0rest"), "\n";
print join('|', unpack 'Z5 a*', "ab\0cdef"), "\n";
