# Each function warns of a closed or unopened handle, and fails with EBADF.
# features: closed and never-opened handles, $!

use strict;
use warnings;
no warnings 'once';
open CLOSED, '>', 'file' or die $!;
close CLOSED;
for my $fh (\*CLOSED, \*NEVER) {
    my @results = (print($fh 'x'), scalar(<$fh>), getc($fh), tell($fh), seek($fh, 0, 0), binmode($fh), flock($fh, 1), close($fh));
    print join(',', map { $_ // 'undef' } @results), " $!\n";
}
