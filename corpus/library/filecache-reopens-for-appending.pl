# FileCache closes handles beyond its limit and reopens them without losing output.
# requires: FileCache
use strict;
use warnings;

use FileCache maxopen => 2;
no strict 'refs';
for my $round (1, 2) { print { cacheout $_ } "$round\n" for qw(one two three) }
close $_ for qw(one two three);
print -s, "\n" for qw(one two three);
