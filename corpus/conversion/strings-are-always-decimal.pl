# A prefix or an underscore means nothing in a string that is used as a number.
# features: hex, oct
no warnings;
print join(' ', $_ + 0, oct), "\n" for qw(0x1f 017 0b11 1_000);
