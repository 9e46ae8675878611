# The methods that each hash operation calls.
# features: keys, exists, delete
# requires: Tie::Hash
use strict;
use warnings;

require Tie::Hash;
@Logged::ISA = ('Tie::StdHash');
for my $name (qw(FETCH STORE EXISTS DELETE CLEAR FIRSTKEY NEXTKEY)) {
    no strict 'refs';
    *{"Logged::$name"} = sub { print "$name "; goto &{"Tie::StdHash::$name"} };
}
tie my %hash, 'Logged';
%hash = (key => 1);
$hash{key}++ if exists $hash{key};
my @pairs = %hash;
delete $hash{key};
print "| @pairs\n";
