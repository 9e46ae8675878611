# The open pragma sets layers for the handles opened in its scope.
use strict;
use warnings;

{ use open OUT => ':encoding(UTF-16BE)'; open my $out, '>', 'wide' or die $!; print $out "\x{263a}a" }
open my $in, '<', 'wide' or die $!;
print unpack('H*', <$in>), "\n";
