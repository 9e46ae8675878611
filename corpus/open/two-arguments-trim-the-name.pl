# The two-argument form trims white space, and the three-argument form does not.
# features: open, two and three arguments
use strict;
use warnings;

open my $out, " >  spaced  " or die $!;
print $out "trimmed\n";
open $out, '>', ' spaced ' or die $!;
print $out "kept\n";
close $out;
open my $in, 'spaced' or die $!;
print <$in>;
open $in, '<', ' spaced ' or die $!;
print <$in>;
