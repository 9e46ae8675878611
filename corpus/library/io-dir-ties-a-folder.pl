# A hash tied to IO::Dir lists, stats and unlinks files.
# requires: IO::Dir
use strict;
use warnings;

use IO::Dir;
mkdir 'top';
for (qw(a bb)) { open my $out, '>', "top/$_" or die $!; print $out $_ }
tie my %entries, 'IO::Dir', 'top', IO::Dir::DIR_UNLINK;
delete $entries{a};
print join(' ', sort keys %entries), ' ', $entries{bb}->size, "\n";
