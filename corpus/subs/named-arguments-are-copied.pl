# A hash filled from `@_` copies values, takes the last of a repeated key, and warns of an odd list.
# features: my, warnings
use warnings;
sub named {
    my ($first, %named) = @_;
    $_ .= '!' for grep defined, values %named;
    print join(',', map { "$_=" . ($named{$_} // 'undef') } sort keys %named), "\n";
}
my ($key, $value) = ('key', 'value');
named(@$_) for [], [0], [ 0, a => 1 ], [ 0, a => 1, a => 2 ], [ 0, 'a' ], [ 0, 1, 2 ];
named(0, $key, $value) for 1, 2;
print "$value\n";
