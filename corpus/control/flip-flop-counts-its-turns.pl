# A scalar range is true from one test to the other, and marks its last turn.
# features: scalar
use strict;
use warnings;

for my $word (qw(a start b end c start end)) {
    my $state = ($word eq 'start') .. ($word eq 'end');
    print "$word:$state ";
}
print "\n";
