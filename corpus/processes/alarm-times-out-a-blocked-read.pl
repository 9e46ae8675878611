# `alarm` with `die` leaves a blocked read.
# features: alarm, %SIG, eval, pipe
use strict;
use warnings;

pipe my $reader, my $writer or die $!;
$SIG{ALRM} = sub { die "timed out\n" };
alarm 10;
print alarm(1), "\n";
eval { <$reader> };
print $@;
