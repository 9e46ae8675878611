# \h and \v divide white space between them.
# features: classes
for my $code (9 .. 13, 32, 0x85, 0xa0, 0x2003, 0x2028) {
    printf "%x %s%s\n", $code, chr($code) =~ /\h/ ? 'h' : '', chr($code) =~ /\v/ ? 'v' : '';
}
