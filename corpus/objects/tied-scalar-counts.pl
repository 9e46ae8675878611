# Each read of a tied scalar is one FETCH, and each write one STORE.
# features: bless
use strict;
use warnings;

sub TIESCALAR { my $value = $_[1]; return bless \$value }
sub FETCH     { print 'F'; return ${ $_[0] } }
sub STORE     { print 'S'; ${ $_[0] } = $_[1]; return }
tie my $tied, 'main', 1;
my $sum = $tied + $tied;
$tied++;
$tied .= 'x';
print " $sum\n";
