# O_APPEND without an access mode opens for reading.
# features: sysopen, syswrite, $!
use strict;
use warnings;

use Fcntl;
open my $out, '>', 'log' or die $!;
close $out;
sysopen my $log, 'log', O_APPEND or die $!;
print defined syswrite($log, 'entry') ? "written\n" : "refused: $!\n";
