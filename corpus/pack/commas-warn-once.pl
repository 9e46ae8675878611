# A comma in a template is passed over with one warning.
# features: pack, unpack, pack:comments
use warnings;
print pack('a,a,a', 1 .. 3), "\n";
print join('|', unpack 'a,a', 'xy'), "\n";
