# A literal undef opens a temporary file that has no name.
# features: open, +>
use strict;
use warnings;

open my $fh, '+>', undef or die $!;
print $fh "scratch\n";
seek $fh, 0, 0;
print <$fh>, 'links: ', (stat $fh)[3], "\n";
