# An lvalue sub cannot hand a computed value, `keys` or a key/value slice to an assignment.
# features: lvalue, tie

our ($number, %table) = (1);
sub total : lvalue { $number + 1 }
sub lower : lvalue { lc $number }
sub names : lvalue { keys %table }
sub entry : lvalue { %table{key} }
eval $_ or print $@ for 'total = 1', 'lower = 1', '(names) = 1', '(entry) = 1', 'entry = 1';

sub answer() { 42 }
print ++${ \answer }, ' ', answer, "\n";

sub TIESCALAR { bless [ @_[ 1 .. $#_ ] ] }
sub FETCH { shift @{ $_[0] } }
sub STORE { print "stored $_[1]\n" }
tie my $tied, 'main', 7, 2;
$tied -= $tied;

our (@left, @right);
print join(' ', map ref, \local(@left, @right)), "\n";

printf "four%n\n", my $length;
print "$length\n";
