# Hashes that get the same keys in the same order can still differ afterwards.
# features: keys
use strict;
use warnings;

sub make { my ($extra) = @_; my %self; $self{first} = 1; $self{$extra} = 0 if $extra; $self{second} = 2; return \%self }
my @objects = map { make($_) } '', 'second', 'other', '';
delete $objects[0]{first};
print join(',', map { my $object = $_; join '', map {"$_=$object->{$_} "} sort keys %$object } @objects), "\n";
