# last and next leave a sub for the loop that called it.
# features: warn
use strict;
use warnings;

sub skip {next}
sub stop { last OUTER }
OUTER: for my $number (1 .. 5) {
    skip() if $number == 2;
    stop() if $number == 4;
    print "$number\n";
}
