# Negated undef is a negative zero, and a huge odd power keeps its sign only if the base is a power of two.
my $nothing;
printf "%g %g\n", -$nothing, -!1;
print join(' ', map { $_**9007199254740993, $_**9007199254740994 } -1, -2, -3, -1024), "\n";
