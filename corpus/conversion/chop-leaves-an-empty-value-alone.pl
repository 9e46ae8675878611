# With nothing to remove, false stays false, and so is still a number.
use warnings;
my $false = !1;
chop $false;
print $false + 1, "\n";
