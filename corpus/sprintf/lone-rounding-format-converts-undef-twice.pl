# A format that is only %.0f warns twice of its one undefined argument.
# features: sprintf
use warnings;
my $missing;
print sprintf($_, $missing), "\n" for '%.0f', '%.0f ', '%.1f';
