# An undefined $list[-1] has no name when the concatenation is assigned past the end.
# features: warnings, interpolation
use warnings;
my %hash = (key => 1);
for my $index (0, 1) {
    my @list = (undef);
    $list[$index] = "$list[-1]$hash{key}";
    @list = (undef);
    $list[$index] = $list[-1] . 'x';
}
