# Slurping an empty file gives "" once, then undef.
# features: the do { local $/; <FH> } slurp, $/
use strict;
use warnings;

open my $fh, '+>', 'empty' or die $!;
print do { local $/; <$fh> } // 'undef', "|\n" for 1, 2;
