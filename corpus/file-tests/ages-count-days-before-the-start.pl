# `-M`, `-A` and `-C` are days before `$^T`.
# features: -M, -A, -C, utime
use strict;
use warnings;

open my $fh, '>', 'file' or die $!;
utime $^T - 86400, $^T + 43200, 'file';
print -A 'file', ' ', -M _, ' ', abs(-C _) < 1 ? 'recent' : 'old', "\n";
