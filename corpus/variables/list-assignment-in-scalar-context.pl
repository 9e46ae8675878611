# A list assignment counts its right side.
# features: scalar
use strict;
use warnings;

my $count = my ($first) = qw(a b c);
my $matches = () = 'banana' =~ /a/g;
my $keys = (my %hash = (k => 1, k => 2));
print "$count $matches $keys\n";
