# DBM_Filter encodes on the way in and decodes on the way out.
# requires: NDBM_File
use strict;
use warnings;

use DBM_Filter;
use NDBM_File;
use Fcntl;
my $database = tie my %stored, 'NDBM_File', 'store', O_RDWR | O_CREAT, 0644 or die $!;
$database->Filter_Push('null');
$stored{key} = 'value';
$database->Filter_Pop;
printf "%vx\n", $_ for %stored;
undef $database;
untie %stored;
unlink glob 'store*';
