# Numbers in every radix, with underscores, exponents and as version strings.
# features: sprintf
print join(' ', 1_000, 0x_ff, 0b101, 0o17, 017, 1., .5, 1e3, 0x1.8p1, 18446744073709551615, 18446744073709551616), "\n";
printf "%vd %vd %s\n", 1.22.333, v65, join '', 1 .. 3;
