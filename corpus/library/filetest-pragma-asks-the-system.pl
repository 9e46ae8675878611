# Under filetest 'access' the permission tests call access(2).
use strict;
use warnings;

use filetest 'access';
open my $out, '>', 'plain' or die $!;
print join(' ', map { $_ ? 1 : 0 } -r 'plain', -x 'plain', -w 'missing'), " $!\n";
