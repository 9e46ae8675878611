# hex takes an optional 0x or x, and single underscores.
# features: hex
print join(' ', map { hex } qw(ff 0xFF XfF x1_0 0 00ff), '', 10), "\n";
