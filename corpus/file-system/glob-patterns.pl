# Wildcards, braces, quotes and the order of names.
# features: glob
use strict;
use warnings;

mkdir $_ for 'B.c', 'a.c', 'c.h', '.hidden', 'two words', 'a.c/inner';
for my $pattern ('*', '.h*', '*.[ch]', '[!a]*.?', '{x,y}{1,2}', '*.h *.c', '"two w*"', '*/in*', 'none*', 'plain', '*.c/') {
    print "$pattern: ", join('|', glob $pattern), "\n";
}
