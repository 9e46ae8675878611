# Lists subsets by testing the bits of a counter.
use strict;
use warnings;

my @items = qw(a b c);
print '{', join(',', do { my $mask = $_; @items[ grep $mask >> $_ & 1, 0 .. $#items ] }), '}' for 0 .. 2**@items - 1;
print "\n";
