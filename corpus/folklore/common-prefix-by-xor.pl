# Finds a common prefix from the leading NULs of two strings xored.
use strict;
use warnings;

for ([qw(interval internet)], [qw(same same)], [qw(a b)]) {
    ($_->[0] ^ $_->[1]) =~ /^\0*/;
    print '[', substr($_->[0], 0, $+[0]), "]\n";
}
