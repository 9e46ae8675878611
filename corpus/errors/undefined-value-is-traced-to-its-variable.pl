# The warning names the variable behind an undefined value that has passed through other operators.
# features: join, chomp, length

use warnings;
my ($none, $false, $result, @empty) = (undef, 0);
my @values = (1, undef);
my %hash = (key => undef);
$result = join '-', @values[0, 1, 5], @hash{qw(key other)}, reverse @values;
$result = length($none) + 1;
$result = ($false || $none) + 1;
$result = $empty[3] . sin(2);
$result = "\Q$none";
$result = 1;
$result += $empty[2];
$hash{new} *= @values;
chomp @values;
$#values = 2;
$result = join '-', @values;
$result = "@values";
$result = grep { $_ == $_ } undef;
