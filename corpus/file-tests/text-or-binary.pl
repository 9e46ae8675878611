# `-T` and `-B` guess from the first block.
# features: -T, -B
use strict;
use warnings;

for my $content ('', "plain\n", "nul\0", "caf\xc3\xa9", "\x80\x81\x82a", "\x01abcdef") {
    open my $fh, '+>', 'file' or die $!;
    print $fh $content;
    seek $fh, 0, 0;
    printf "%d%d %d%d\n", -T 'file', -B 'file', -T $fh, -B $fh;
}
printf "%d%d\n", -T '.', -B '.';
