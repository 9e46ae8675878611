# A tie method cannot reach a loop outside it.
# features: eval, $@
use strict;
use warnings;

no warnings 'exiting';
sub TIESCALAR { return bless [] }
sub FETCH     {last}
tie my $tied, 'main';
for (1) {
    eval { my $copy = $tied };
    print $@;
}
