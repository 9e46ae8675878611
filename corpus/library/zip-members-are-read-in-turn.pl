# IO::Compress::Zip writes members that IO::Uncompress::Unzip walks.
# requires: IO::Compress::Zip
use strict;
use warnings;

use IO::Compress::Zip;
use IO::Uncompress::Unzip;
my $zip = IO::Compress::Zip->new(\my $bytes, Name => 'one');
$zip->print("first\n" x 3);
$zip->newStream(Name => 'two');
$zip->print("second\n");
$zip->close;
my $unzip = IO::Uncompress::Unzip->new(\$bytes);
do { print $unzip->getHeaderInfo->{Name}, ': ', $unzip->getlines } while $unzip->nextStream > 0;
