# The text "-0" keeps its sign as a number only if it was first used as a float.
# features: sprintf
for my $use ('-$x', '$x + 0', '$x + .5', '.5 + $x', '$x == 0', '$x < .5', 'abs $x', 'int $x', '$x | 0', 'sin $x', '"a" x $x') {
    print "$use: ", join(' ', map { eval qq{my \$x = "$_"; my \$result = $use; sprintf '%g', \$x} } '-0', '-0.0'), "\n";
}
