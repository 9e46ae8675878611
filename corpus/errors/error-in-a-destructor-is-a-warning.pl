# A destructor that dies gives a warning, and leaves $@ alone.
# features: die, warn, $@
use strict;
use warnings;

sub Fragile::DESTROY { die "broken\n" }
$@ = 'kept';
{ my $object = bless [], 'Fragile' }
print "$@\n";
