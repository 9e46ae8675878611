# $SIG{__WARN__} takes perl's own warnings and objects.
# features: $SIG{__WARN__}, warn
use strict;
use warnings;

my @seen;
local $SIG{__WARN__} = sub { push @seen, ref $_[0] || $_[0] };
my $sum = 1 + 'text';
warn 'a', 'b', "\n";
warn [];
print @seen, "\n";
