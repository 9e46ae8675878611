# * takes all remaining values, or as many whole items as remain.
# features: pack, unpack, pack:*, pack:counts
print unpack('H*', pack 'n C*', 1, 2, 3, 4), "\n";
print join(' ', unpack 'n*', "\0\1\0\2\0"), "\n";
print scalar(() = unpack 'N3', "\0" x 9), "\n";
