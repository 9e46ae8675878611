# What s/// returns, with and without /g and negation.
# features: s///, /g
use strict; use warnings;
for my $word ('banana', 'kiwi') {
    my $all  = (my $x = $word) =~ s/a/o/g;
    my $one  = (my $y = $word) =~ s/a/o/;
    my $none = (my $z = $word) !~ s/an//;
    print "$word all=[$all] one=[$one] negated=[$none] $x $y $z\n";
}
my ($path, $passes) = ('a////b//c', 0);
$passes++ while $path =~ s{//}{/};
print "$path after $passes passes\n";
