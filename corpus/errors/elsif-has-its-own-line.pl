# A warning in an elsif condition names that line.
# features: warnings
use strict;
use warnings;

my $missing;
if (0 + @ARGV) {
    print "arguments\n";
}
elsif ($missing == 0) {
    print "zero\n";
}
