# reverse turns a list round, or in scalar context a string.
# features: reverse, scalar
use strict;
use warnings;

$_ = 'topic';
print join(' ', reverse qw(ab cd)), ' ', scalar reverse(qw(ab cd)), ' ', scalar reverse, "\n";
my %inverse = reverse(one => 1, two => 2);
print "$inverse{2}\n";
