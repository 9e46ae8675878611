# `eof` is the end of this file, `eof()` of the last, and `eof FH` of that handle.
# features: eof, <>, ARGV
use strict;
use warnings;

for my $name (qw(a b)) {
    open my $fh, '>', $name or die $!;
    print $fh "1\n2\n";
}
@ARGV = qw(a b);
while (<>) {
    printf "%s %d%d%d\n", "$ARGV", eof, eof(ARGV), eof();
}
