# With a list, a piped open passes each word as it is.
# features: "-|", "|-", $?
open my $in, '-|', 'printf', '[%s]', 'a b', '$HOME', '*' or die $!;
print <$in>, "\n";
close $in;
open my $out, '|-', 'sh', '-c', 'cat; exit $0', 4 or die $!;
print $out "through\n";
print close $out ? 'clean' : 'status ' . ($? >> 8) . " errno " . ($! + 0), "\n";
