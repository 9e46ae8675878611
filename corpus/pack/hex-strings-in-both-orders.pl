# h puts the low nybble first and H the high one.
# features: pack, unpack, pack:h, pack:H
printf "%vd\n", pack $_, '1a2B3' for qw(h* H* h H h2 H3 H8);
print join(' ', unpack 'h3 H3 H*', "\x12\x34\x56\x78\x9a"), "\n";
printf "%vd\n", pack 'H*', 'gz!~';
