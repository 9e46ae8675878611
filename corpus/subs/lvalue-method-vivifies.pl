# Dereferencing what an lvalue method returns makes the reference in the variable itself.
sub items : lvalue { $_[0]{items} }
sub index_of : lvalue { $_[0]{index} }
my $object = bless {};
push @{ $object->items }, 1, 2;
$object->index_of->{one} = 0;
print "@{ $object->{items} } @{[ %{ $object->{index} } ]}\n";
