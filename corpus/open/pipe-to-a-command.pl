# Closing a pipe waits for the command.
# features: open, "| cmd", "|-", close
use strict;
use warnings;

open my $sort, '| sort' or die $!;
print $sort "$_\n" for qw(pear apple fig);
close $sort;
print "sorted\n";
open my $upper, '|-', 'tr', 'a-z', 'A-Z' or die $!;
print $upper "shout\n";
close $upper;
print "done $?\n";
