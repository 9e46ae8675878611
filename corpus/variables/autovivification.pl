# Which uses of an undefined reference create what it points at.
# features: exists, defined
use strict;
use warnings;

my ($read, $tested, $looped, $passed);
my $value = $read->{a}{b};
my $found = exists $tested->[0][0];
for (@$looped) { }
sub { }->(@$passed);
print join(' ', map {ref} $read, $read->{a}, $tested->[0], $looped, $passed), ' ', scalar keys %{ $read->{a} }, "\n";
