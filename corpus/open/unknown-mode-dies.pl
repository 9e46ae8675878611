# A bad mode dies, and a bad layer warns and fails.
# features: open, die
use strict;
use warnings;

for my $mode ('<<', 'r', '>>>', '<:nosuch', '<:encoding(utf8') {
    my $result = eval { open my $fh, $mode, 'file' };
    print "$mode: ", $result // 'undef', " $@\n";
}
