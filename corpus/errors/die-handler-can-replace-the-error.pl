# $SIG{__DIE__} runs inside eval too, and may die with something else.
# features: $SIG{__DIE__}, die, eval
use strict;
use warnings;

local $SIG{__DIE__} = sub { die "wrapped($^S): $_[0]" };
eval { die "cause\n" };
print $@;
