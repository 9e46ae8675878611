# A sub changes its caller's variables through @_, however often it has been called.
# features: my
use strict;
use warnings;

sub double { $_[0] *= 2; return }
sub peek   { my ($value) = @_; return $value }
for my $round (1 .. 3) {
    my $number = $round;
    peek($number);
    double($number);
    print peek($number), "\n";
}
