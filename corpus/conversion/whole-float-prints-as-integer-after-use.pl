# From 1e15 up, a whole float prints with all its digits once an operator has tried it as an integer.
# features: sort, grep, int, abs
use warnings;
for my $use ('$x + 1', '$x + 0.5', '$x * $x', '$x + $x', '0.5 / $x', '$x < 1', '$x == $x', '$x <=> $x', '-$x', 'int $x', 'sqrt $x', '~$x', '$x >> 1', 'sprintf "%d", $x') {
    my $x = 1e15;
    my $result = eval $use;
    print "$use: $x\n";
}
print join(' ', sort { $a <=> $b } 0.5, 1e15), "\n";
print join(' ', sort { $a <=> $b } 1e15, 0.5), "\n";
print join(' ', grep { $_ > 1 } 1e15, 0.5, 2e15), "\n";
