# A comma list gives its last value, an array its length, and a bare return undef.
# features: scalar
use strict;
use warnings;

sub commas { return (4, 5, 6) }
sub array  { my @items = (4, 5, 6); return @items }
sub slice  { my @items = (4, 5, 6); return @items[0, 1] }
sub none   {return}
print join(' ', map { scalar($_->()) // 'undef' } \&commas, \&array, \&slice, \&none), "\n";
