# read counts its length and offset in characters on a :utf8 handle.
# features: read, :utf8, tell
use strict; use warnings;
my $file = 'case10.tmp';
open my $out, '>:utf8', $file or die $!;
print $out "\x{E9}\x{4E2D}\x{1F3B2}k";
close $out;
for my $job ([2, 0], [3, -2], [1, 6], [9, 1]) {
    open my $in, '<:utf8', $file or die $!;
    my $buf = "\x{3B1}\x{3B2}\x{3B3}\x{3B4}";
    my $got = read $in, $buf, $job->[0], $job->[1];
    printf "len=%d off=%d got=%d tell=%d %vX\n", @$job, $got, tell $in, $buf;
}
unlink $file;
