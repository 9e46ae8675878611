# A string `eval` warns of an outer variable that no closure has kept.
# features: eval, my
use warnings;
$SIG{__WARN__} = sub { print $_[0] =~ s/eval \d+/eval/r };
sub lost { my $value = 1; sub { eval '$value' } }
sub kept { my $value = 2; sub { my $same = $value; eval '$value' } }
print lost()->() // 'undef', "\n";
print kept()->() // 'undef', "\n";
