# A loop over an array sees pushes, and writes to the current element.
# features: push
use strict;
use warnings;

my @queue = (1, 2);
for my $item (@queue) {
    push @queue, $item + 10 if $item < 10;
    $queue[0] = 'changed';
    print "$item ";
}
print "\n";
