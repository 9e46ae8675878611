# %x, %o and %b, whose # flag adds a prefix to all but zero.
# features: sprintf
for my $format (qw(%x %X %#x %#X %o %#o %b %#b %#B %#06x %#.4x %08b)) {
    print join(' ', map { sprintf $format, $_ } 0, 10, 255), "\n";
}
printf "%x %o\n", -1, -1;
