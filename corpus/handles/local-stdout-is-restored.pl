# `local *STDOUT` captures output until its scope ends.
# features: local *STDOUT, in-memory files
use strict;
use warnings;

my $captured;
{
    local *STDOUT;
    open STDOUT, '>', \$captured or die $!;
    print "inside\n";
}
print "captured: $captured";
