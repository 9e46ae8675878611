# Reading a command's output; closing the pipe sets `$?`.
# features: open, "cmd |", "-|", close, $?
use strict;
use warnings;

open my $two, 'echo one; exit 3 |' or die $!;
print <$two>;
print close($two) ? 'true' : 'false', " $? ", $! + 0, "\n";
open my $list, '-|', 'echo', 'no; shell', '$HOME' or die $!;
print <$list>;
print close($list) ? 'true' : 'false', " $?\n";
print open(my $none, '-|', './missing') ? "opened\n" : "$!\n";
