# File::Spec::Win32 works out paths with drives and shares.
# requires: File::Spec::Win32
use strict;
use warnings;

use File::Spec::Win32;
my $paths = 'File::Spec::Win32';
print join('|', $paths->canonpath('c:/a/./b/../c'), $paths->splitpath('\\\\host\share\x\y.txt'), $paths->catfile(qw(a b c.d))), "\n";
