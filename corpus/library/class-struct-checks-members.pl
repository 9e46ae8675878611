# Class::Struct makes accessors that check what they are given.
# requires: Class::Struct
use strict;
use warnings;

use Class::Struct;
struct(Shelf => [ label => '$', books => '@', index => '%' ]);
my $shelf = Shelf->new(label => 'top', books => [qw(a b)]);
$shelf->books(2, 'c');
$shelf->index(a => 0);
print $shelf->label, " @{ $shelf->books } ", $shelf->index('a'), "\n";
eval { Shelf->new(books => 'one') };
print $@;
