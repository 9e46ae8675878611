# `-t` is false for a file and undef for a closed handle.
# features: -t
use strict;
use warnings;

open my $fh, '>', 'file' or die $!;
print -t $fh // 'undef', "|\n";
close $fh;
print -t $fh // 'undef', "|\n";
