# Unpacking with A strips trailing white space and NULs, and a strips nothing.
# features: unpack, pack:A, pack:a
my $field = " x y \t\n\0 \0";
printf "%vd\n", $_ for unpack('A*', $field), unpack('a*', $field), unpack('A*', "x\xa0");
printf "%vd\n", unpack 'A*', "\x{100}\xa0\x{2003}";
