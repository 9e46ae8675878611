# A separator is found where it crosses from one buffer into the next.
# features: $/, <FH>
use strict;
use warnings;

for my $length (8189 .. 8192) {
    open my $fh, '+>', 'file' or die $!;
    print $fh 'x' x $length, '<=>', 'tail';
    seek $fh, 0, 0;
    local $/ = '<=>';
    print join(' ', map { length } <$fh>), "\n";
}
