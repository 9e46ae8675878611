# In `$plain . $tied`, the plain variable is read after the FETCH.
# features: bless
use strict;
use warnings;

my $plain = 'before';
sub TIESCALAR { return bless [] }
sub FETCH     { $plain = 'after'; return '!' }
tie my $tied, 'main';
print $plain . $tied, "\n";
