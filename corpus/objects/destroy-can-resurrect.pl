# A destructor that stores its object runs again later.
# features: bless
use strict;
use warnings;

my ($saved, $count);
sub Phoenix::DESTROY { print 'destroy ', ++$count, "\n"; $saved = $_[0] if $count == 1 }
bless [], 'Phoenix';
print ref $saved, "\n";
undef $saved;
