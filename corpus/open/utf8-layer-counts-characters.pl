# `:utf8` writes and reads characters.
# features: :utf8, binmode, read, getc
use strict;
use warnings;

open my $fh, '+>:utf8', 'text' or die $!;
print $fh "\x{e9}\x{20ac}\x{1f600}z\n";
print tell $fh, "\n";
seek $fh, 0, 0;
printf "%x\n", ord getc $fh;
my $count = read $fh, my $two, 2;
printf "%d %vx\n", $count, $two;
binmode $fh;
seek $fh, 0, 0;
print length <$fh>, "\n";
