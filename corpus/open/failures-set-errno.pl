# A failed open gives undef and says why.
# features: open, $!
use strict;
use warnings;

mkdir 'folder';
for my $try (['<', 'missing'], ['>', 'folder'], ['>', 'no/such'], ['<', ''], ['<', "a\0b"], ['<', "line\n"], ['<', 'x' x 300]) {
    my $result = open my $fh, $try->[0], $try->[1];
    print $result // 'undef', ' ', $! + 0, " $!\n";
}
