# $#ARGV is the last index, not the count.
# features: @ARGV
# args: one two three
use strict;
use warnings;

print "$#ARGV ", scalar @ARGV, "\n";
