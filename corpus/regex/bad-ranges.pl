# A backward range is an error, and one with a class at an end is three members.
# features: ranges
use warnings;
eval { qr/$_/ }, print $@ for '[z-a]', '[a-';
my $false_range = '[a-\d]';
print join('', 'ab-5' =~ /$false_range/g), "\n";
