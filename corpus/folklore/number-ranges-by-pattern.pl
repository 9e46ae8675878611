# Collapses consecutive numbers with a pattern that computes the next one.
use strict;
use warnings;

my $list = '1,2,3,5,7,8,10,11,12';
$list =~ s/\b(\d+)(?:,((??{ $+ + 1 }))\b)+/$1-$+/g;
print "$list\n";
