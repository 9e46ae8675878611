# l and L are 32 bits, and with ! they are native longs.
# features: pack, unpack, pack:l, pack:L, pack:!
for my $number (-1, 2**31, 2**32 + 5, -2**31 - 1) {
    print join(' ', map { unpack $_, pack $_, $number } qw(l L l! L!)), "\n";
}
print join(' ', map { length pack $_, 0 } qw(l L l! L! s! S! i! I!)), "\n";
