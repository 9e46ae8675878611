# A failed stat of a name that ends in a newline warns of the missing chomp.
# features: open, stat, -f, warnings
use warnings;
my $name = "missing\n";
open my $in, '<', $name or print "open failed\n";
open $in, "< $name" or print "trimmed open failed\n";
stat $name or -f $name or print "stat failed\n";
