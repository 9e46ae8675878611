# `:encoding` warns of, and escapes, what does not fit.
# features: :encoding(…)
use strict;
use warnings;

open my $out, '>:encoding(latin1)', 'text' or die $!;
print $out "caf\x{e9} \x{263a}\n";
close $out;
for my $encoding (qw(latin1 UTF-8 ascii)) {
    open my $in, "<:encoding($encoding)", 'text' or die $!;
    printf "%s: %vx\n", $encoding, scalar <$in>;
}
