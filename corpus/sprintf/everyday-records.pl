# Columns of names, counts, codes and prices line up at every size.
# features: sprintf
for my $amount (0, 7, -7, 0.004, -0.004, 0.5, 1234.5, -99999.999, 2147483647, 2147483648, 21474836.48) {
    printf "%-6s|%6s|%04s|%5d|%-5d|%05d|%8.2f|%-8.1f|%08.3f|%.0f\n", ($amount) x 10;
}
printf "%x %04X %-4x|\n", ($_) x 3 for 0, 171, 4294967295, 4294967296;
