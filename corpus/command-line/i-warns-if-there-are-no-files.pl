# -i with no file names warns, unless it is on the #! line.
# features: switch:-i
open my $out, '>', 'script' or die $!;
print $out "#!perl -pi\n";
close $out;
for my $arguments ('-i -e 1', '-pi -e 1', 'script') {
    print "$arguments: ", `"$^X" $arguments 2>&1 </dev/null`, "\n";
}
