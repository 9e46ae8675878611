# A sub is named by the glob that it was defined through, and loses the name with that glob.
# features: caller
use warnings;
package Gone { sub lost { (caller 0)[3] } sub kept { (caller 0)[3] } }
my ($lost, $kept) = map { Gone->can($_) } qw(lost kept);
sub mentions { Gone::kept() }
delete @Gone::{qw(lost kept)};
print $lost->(), ' ', $kept->(), "\n";
*first  = \&stub;
*second = *first;
eval 'sub second { (caller 0)[3] }';
print second(), ' ', first(), ' ', stub(), "\n";
