# Too few or too many arguments earn a warning.
# features: sprintf, printf
use warnings;
print sprintf('%s-%d-%.1f', 'a'), "\n";
print sprintf('%*d'), "\n";
printf "%s\n", 1, 2;
my $name;
printf "%s\n", $name;
