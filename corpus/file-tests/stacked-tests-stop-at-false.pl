# Stacked tests run from the right, and give the first false result.
# features: stacked, -f, -s, -d, -l
use strict;
use warnings;

open my $fh, '>', 'file' or die $!;
syswrite $fh, 'abc';
print join(',', map { $_ // 'undef' } -s -f 'file', -f -s 'file', -s -d 'file', -f -e 'missing'), "\n";
eval { -l -e 'file' };
print $@;
