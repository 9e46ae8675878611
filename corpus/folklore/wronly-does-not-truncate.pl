# O_WRONLY leaves the contents in place.
# features: sysopen, Fcntl
use strict;
use warnings;

use Fcntl;
open my $out, '>', 'data' or die $!;
print $out "0123456789\n";
close $out;
sysopen $out, 'data', O_WRONLY or die $!;
print $out 'ab';
close $out;
open my $in, '<', 'data' or die $!;
print <$in>;
