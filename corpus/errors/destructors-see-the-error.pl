# $@ is set before the stack unwinds, and again afterwards.
# features: die, eval, $@
use strict;
use warnings;

sub Guard::DESTROY { print "unwinding with: $@"; eval {1} }
eval { my $guard = bless [], 'Guard'; die "cause\n" };
print "caught: $@";
