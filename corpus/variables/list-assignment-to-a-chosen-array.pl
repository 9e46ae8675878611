# `?:` on the left picks a whole array.
# features: my
use strict;
use warnings;

my (@even, @odd);
for my $number (1, 2) { ($number % 2 ? @odd : @even) = ($number) x 3 }
print "@odd | @even\n";
