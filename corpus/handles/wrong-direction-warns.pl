# Reading an output handle, or writing an input one, warns and fails.
# features: print, readline, read, syswrite
use strict;
use warnings;

open my $out, '>', 'file' or die $!;
open my $in,  '<', 'file' or die $!;
my @results = (print($in 'x'), syswrite($in, 'x'), scalar(<$out>), read($out, my $buffer, 1));
print join(',', map { $_ // 'undef' } @results), " $!\n";
