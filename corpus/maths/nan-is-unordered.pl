# NaN equals nothing, and infinities compare as expected.
my $infinity = 9**9**9;
my $nan = $infinity / $infinity;
print join(' ', map { $_ ? 1 : 0 } $nan == $nan, $nan != $nan, $nan < 1, $infinity > 1e308, $infinity == $infinity + 1), "\n";
print $nan <=> 1 // 'undef', " $nan ", -$infinity, ' ', 1 / $infinity, "\n";
