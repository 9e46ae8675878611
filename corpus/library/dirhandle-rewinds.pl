# DirHandle reads a folder twice.
# requires: DirHandle
use strict;
use warnings;

use DirHandle;
mkdir $_ for qw(top top/a top/b);
my $folder = DirHandle->new('top');
print join(' ', sort $folder->read), "\n";
$folder->rewind;
print scalar(my @again = $folder->read), "\n";
