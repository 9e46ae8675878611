# `-s` gives the size, without flushing a handle first.
# features: -s, -z, on names, handles and _
use strict;
use warnings;

open my $fh, '>', 'file' or die $!;
print $fh 'abc';
print join(',', -s $fh, -z $fh), "\n";
close $fh;
print join(',', -s 'file', -z _, -s 'missing' // 'undef'), "\n";
