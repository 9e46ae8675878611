# Each way that a method call can fail has its own message.
# features: eval, $@
use strict;
use warnings;

for my $invocant (undef, '', [], 'No::Such', bless [], 'Empty') {
    eval { $invocant->missing };
    print $@;
}
