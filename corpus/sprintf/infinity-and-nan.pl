# Every numeric conversion shows Inf and NaN by name, and %c refuses them.
# features: sprintf
my $infinity = 9**9**9;
printf "%d %x %f %E %+g %6d|%-6g|\n", ($_) x 7 for $infinity, -$infinity, $infinity - $infinity;
eval { my $text = sprintf '%c', $infinity };
print $@;
