# IO::Poll reports input and hang-ups.
# requires: IO::Poll
use strict;
use warnings;

use IO::Poll qw(POLLIN POLLHUP);
pipe my $reader, my $writer or die $!;
my $poll = IO::Poll->new;
$poll->mask($reader => POLLIN);
print $poll->poll(0), ' ';
syswrite $writer, 'x';
close $writer;
print $poll->poll(0), ' ', $poll->events($reader) == (POLLIN | POLLHUP) ? "both\n" : "other\n";
