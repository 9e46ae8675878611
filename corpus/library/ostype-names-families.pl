# Perl::OSType groups operating systems.
# requires: Perl::OSType
use strict;
use warnings;

use Perl::OSType qw(os_type is_os_type);
print join(' ', os_type(), os_type('MSWin32'), is_os_type('Unix', 'darwin')), "\n";
