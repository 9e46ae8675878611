# Elements are aliased, and missing ones are created only when assigned to.
# features: exists
use strict;
use warnings;

sub fill { $_[0] = 'set'; return }
sub look { return defined $_[0] }
my (%hash, @array);
for (1 .. 2) {
    look($hash{seen}, $array[3]);
    print exists $hash{seen} ? 'made' : 'missing', ' ', scalar @array, "\n";
}
fill($hash{made});
fill($array[2]);
print "$hash{made} $#array\n";
