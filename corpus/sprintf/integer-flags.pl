# The flags, width and precision of %d.
# features: sprintf, printf
for my $format ('%d', '%5d', '%-5d', '%05d', '%+d', '% d', '%+05d', '%.3d', '%06.3d', '%-05d', '%.0d') {
    print join('|', map { sprintf $format, $_ } 42, -42, 0), "\n";
}
