# An unknown layer or encoding fails the open with a warning.
# features: open, :encoding(…), binmode, warnings
use warnings;
open my $out, '>:nonesuch', 'data' or print "layer: $!\n";
open $out, '>:encoding(nonesuch)', 'data' or print "encoding: $!\n";
binmode STDOUT, ':a(' or print "syntax: $!\n";
