# -00 reads paragraphs, -0777 and -g whole files, and -0x3a up to a colon.
# features: switch:-0, $/
open my $out, '>', 'text' or die $!;
print $out "a:b\n\n\nc\n";
close $out;
system $^X, $_, '-ne', 'print length, " "; END { print "\n" }', 'text' for '-00', '-0777', '-g', '-0x3a', '-0';
