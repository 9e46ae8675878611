# A substitution reaches hash values and array elements through a loop.
# features: s///
my %colours = (a => ' red', b => 'blue ');
my @list = (' x ', 'y');
s/^\s+|\s+$//g for values %colours, @list;
print join('|', @colours{qw(a b)}, @list), "\n";
