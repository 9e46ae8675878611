# values gives the elements themselves; keys gives copies.
# features: values, keys
use strict;
use warnings;

my %hash = (a => 1, b => 2);
$_ *= 10 for values %hash;
$_ .= '!' for keys %hash;
print join(' ', map {"$_=$hash{$_}"} sort keys %hash), ' ', scalar %hash, "\n";
