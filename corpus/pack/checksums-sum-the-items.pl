# % sums the next item's values to a number of bits, 16 by default.
# features: unpack, pack:%
my $data = join '', map chr, 1 .. 255;
print join(' ', map { unpack $_, $data x 3 } '%C*', '%8C*', '%32C*', '%3C*', '%32n*', '%64N*', '%16c*'), "\n";
print join(' ', unpack '%8C2 C %8C2', "\1\2\3\4\5"), "\n";
