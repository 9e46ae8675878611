# Builds an endless list whose tail replaces itself when first used.
use strict;
use warnings;

sub from { my $start = shift; [ $start, sub { print '+'; from($start + 1) } ] }
sub rest { ref $_[0][1] eq 'CODE' ? $_[0][1] = $_[0][1]->() : $_[0][1] }
my $stream = from(1);
print rest(rest($stream))->[0], rest(rest(rest($stream)))->[0], "\n";
