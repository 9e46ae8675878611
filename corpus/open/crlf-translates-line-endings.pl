# `:crlf` translates both ways, while `tell` counts the bytes in the file.
# features: :crlf, :raw, binmode, tell
use strict;
use warnings;

open my $out, '>:crlf', 'dos' or die $!;
print $out "one\ntwo\r\nthree\r";
close $out;
open my $in, '<:crlf', 'dos' or die $!;
printf "%vd at %d\n", $_, tell $in while <$in>;
seek $in, 0, 0;
<$in>;
binmode $in, ':raw';
printf "%vd\n", scalar <$in>;
