# A method that is only declared, as under AutoLoader, goes to AUTOLOAD when perl itself calls it.
# features: tie
package Lazy;
sub TIEHASH;
sub FETCH;
sub STORABLE_freeze;
sub DESTROY { }
sub AUTOLOAD { print "$AUTOLOAD\n"; $AUTOLOAD =~ /TIE/ ? bless [] : () }

package main;
require Storable;
tie my %table, 'Lazy';
my $value = $table{key};
Storable::freeze(bless [], 'Lazy');
