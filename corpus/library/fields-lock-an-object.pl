# The fields pragma gives a hash that refuses undeclared keys, also through base.
use strict;
use warnings;

{ package Point; use fields qw(x y); sub new { fields::new(shift) } }
{ package Solid; use base 'Point'; use fields 'z'; }
my $point = Solid->new;
@$point{qw(x y z)} = 1 .. 3;
eval { $point->{w} = 4 };
print join(',', sort keys %$point), " $@";
