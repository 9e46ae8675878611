# D is a long double, which holds any double.
# features: pack, unpack, pack:D
print length pack('D', 1), "\n";
printf "%s %s\n", unpack('H20', pack 'D', $_), unpack 'D', pack 'D', $_ for 1, -2.5, 0.1, 1e308, 0;
