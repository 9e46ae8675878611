# A reference to shift's result, or a loop over it, aliases the caller's variable.
# features: shift
use strict;
use warnings;

sub upper { my $text = \shift; $$text = uc $$text; return }
sub trim  { s/^\s+|\s+$//g for shift; return }
sub relay { return upper(shift) }
my ($first, $second, $third) = ('abc', '  padded ', 'xyz');
upper($first);
trim($second);
relay($third);
print "$first [$second] $third\n";
