# The warning names the variable or element that was undefined.
# features: warnings
use strict;
use warnings;

my ($scalar, @array, %hash);
our $global;
my ($index, $key) = (2, 'k');
my $result = $scalar + 1;
$result = "$array[$index]";
$result = $hash{$key} . 'x';
$result = $global * 2;
$result = join '-', 1, $scalar;
