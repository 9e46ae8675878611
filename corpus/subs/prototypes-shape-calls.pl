# Prototypes impose scalar context, take references and accept blocks.
# features: scalar
use strict;
use warnings;

sub count ($)   { return $_[0] }
sub grow (\@@)  { my $array = shift; return push @$array, @_ }
sub twice (&)   { return $_[0]->() x 2 }
sub topic (_)   { return $_[0] }
my @items = (7, 8);
grow @items, 9;
$_ = 'default';
print join(' ', count @items, twice {'ab'}), ' ', topic, "\n";
