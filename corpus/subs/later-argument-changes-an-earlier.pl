# Arguments are aliases, so a later one can change an earlier one.
# features: my
use strict;
use warnings;

sub show { my ($first, $second) = @_; print "$first $second\n" }
for (1 .. 3) {
    my $count = 5;
    show($count, $count++);
}
