# The arguments of tie are aliases, as in any call.
# features: bless
use strict;
use warnings;

sub TIESCALAR { return bless \\$_[1] }
sub FETCH     { return $${ $_[0] } }
tie my $view, 'main', my $source;
$source = 'seen through the tie';
print "$view\n";
