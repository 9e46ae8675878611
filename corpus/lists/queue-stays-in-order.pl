# Many pushes, shifts and unshifts keep the order.
# features: push, shift, unshift
use strict;
use warnings;

my (@queue, $sum);
for my $step (1 .. 5000) {
    push @queue, $step, -$step;
    unshift @queue, 0 if $step % 7 == 0;
    $sum += $step * shift @queue;
}
print "$sum ", scalar @queue, " @queue[0, -1]\n";
