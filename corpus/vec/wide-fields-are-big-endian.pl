# Fields of 8 bits and more are big-endian.
# features: vec, vec:widths, vec:rvalue
my $bytes = pack 'C*', 1 .. 8;
printf "%d: %x %x\n", $_, vec($bytes, 0, $_), vec($bytes, 1, $_) for 8, 16, 32;
