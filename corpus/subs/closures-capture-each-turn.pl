# Each turn of a loop has its own variable for closures to capture.
# features: my
use strict;
use warnings;

my @subs;
for my $index (1 .. 3) {
    my $square = $index**2;
    push @subs, sub { return "$index:" . $square++ };
}
print join(' ', map { ($_->(), $_->()) } @subs), "\n";
