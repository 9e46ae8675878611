# `syswrite` takes part of a string, and refuses wide characters.
# features: syswrite, with offsets
use strict;
use warnings;

for my $part ([2, 0], [9, 4], [2, -3], [1, 6], [1, 7], [-1, 0]) {
    my $count = eval { syswrite STDOUT, 'abcdef', $part->[0], $part->[1] } // $@;
    syswrite STDOUT, " $count\n";
}
eval { syswrite STDOUT, "\x{100}" };
print $@;
