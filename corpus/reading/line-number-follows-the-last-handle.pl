# `$.` belongs to the handle last read; only `close` resets it.
# features: $., local, close, tell
use strict;
use warnings;

open my $first,  '<', \"a\nb\nc\n" or die $!;
open my $second, '<', \"x\ny\n"    or die $!;
<$first> for 1, 2;
{ local $.; <$second>; print "$.\n" }
print "$.\n";
open $first, '<', \"z\n" or die $!;
<$first>;
print "$.\n";
close $first;
print "$.\n";
