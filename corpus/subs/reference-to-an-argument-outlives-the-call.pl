# A reference taken to $_[0] keeps following the variable.
# features: my
use strict;
use warnings;

my @kept;
sub keep { push @kept, \$_[0]; return }
for my $start (1 .. 3) {
    my $value = $start;
    keep($value);
    $value *= 10;
}
print join(' ', map {$$_} @kept), "\n";
