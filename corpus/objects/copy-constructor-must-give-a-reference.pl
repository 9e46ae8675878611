# A mutator on a shared object dies if the `=` overload gives no reference.
package Counter;
use overload '=' => sub { 1 }, '+=' => sub { $_[0] };
my $first = bless [];
my $second = $first;
eval { $first += 1 };
print $@;
