# -F takes a bare or a delimited pattern.
# features: switch:-F, switch:-a
open my $out, '>', 'table' or die $!;
print $out "a1b::c\td\n";
close $out;
system $^X, $_, '-le', 'print join "|", @F', 'table' for '-F:', '-F/:+/', '-F\d', '-F\t', '-F';
