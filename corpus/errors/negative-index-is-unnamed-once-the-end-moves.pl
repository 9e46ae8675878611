# An undefined $list[-1] has no name when the concatenation is assigned past the end.
# features: warnings, interpolation
use warnings;
my %hash = (key => 1);
my @list = (undef);
$list[1] = "$list[-1]$hash{key}";
@list = (undef);
$list[1] = $list[-1] . 'x';
@list = (1, undef);
$list[0] = "$list[-1]$hash{key}";
