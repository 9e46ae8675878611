# Odd lists and lone references in a hash assignment are warned about.
# features: warnings, keys
use strict;
use warnings;

my %odd       = (1, 2, 3);
my %reference = {};
my $anonymous = {1};
print join(' ', map { scalar keys %$_ } \%odd, \%reference, $anonymous), "\n";
