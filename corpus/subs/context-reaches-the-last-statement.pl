# wantarray sees the context that a tail call passes on.
# features: wantarray
use strict;
use warnings;

sub context { return wantarray ? 'list' : defined wantarray ? 'scalar' : print "void\n" }
sub relay { context() }
my @list   = relay();
my $scalar = relay();
relay();
print "@list $scalar\n";
