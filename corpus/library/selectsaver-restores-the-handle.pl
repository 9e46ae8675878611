# SelectSaver selects the old handle again when it is freed.
# requires: SelectSaver
use strict;
use warnings;

use SelectSaver;
open my $memory, '>', \my $text or die $!;
{ my $saver = SelectSaver->new($memory); print 'inside' }
print "outside, after $text\n";
