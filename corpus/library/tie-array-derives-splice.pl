# Tie::Array builds push, shift and splice from the four basic methods.
# requires: Tie::Array
use strict;
use warnings;

use Tie::Array;
{
    package Logged;
    our @ISA = 'Tie::Array';
    sub TIEARRAY  { bless [] }
    sub FETCH     { $_[0][ $_[1] ] }
    sub STORE     { print "store $_[1]\n"; $_[0][ $_[1] ] = $_[2] }
    sub FETCHSIZE { scalar @{ $_[0] } }
    sub STORESIZE { $#{ $_[0] } = $_[1] - 1 }
}
tie my @items, 'Logged';
push @items, qw(a b c);
print splice(@items, 1, 1, qw(x y)), shift(@items), " @items\n";
