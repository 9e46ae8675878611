# The result of an lvalue sub stays an alias as an invocant, or under a ($) prototype.
# features: lvalue subs
use warnings;
my $held = 'start';
sub held : lvalue { $held }
sub change ($) { $_[0] = 'by prototype' }
change(held);
print "$held\n";
my $method = sub { $_[0] = 'by method' };
held->$method;
print "$held\n";
