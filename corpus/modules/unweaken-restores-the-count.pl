# A reference that is made strong again keeps its referent alive.
use Scalar::Util qw(weaken unweaken isweak);
my $strong = [1];
weaken(my $other = $strong);
print isweak($other) ? "weak\n" : "strong\n";
unweaken $other;
undef $strong;
print isweak($other) ? "weak\n" : "strong: @$other\n";
