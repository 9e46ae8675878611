# Two whole floats below 2**62 are added as integers, but an integer and a float past 2**53 are not.
my ($large, $four) = (1e18, 4);
print join(' ', 1.0 + 1e18, 1 + 1e18, 1e18 - 1e5, -1.0 + 1e18, -0.0 + 1e18, 1e18 + (0.5 + 0.5), 1e18 + 2**3), "\n";
print join(' ', $large + 1.0, $large + 1, $large + sqrt $four, $large + $four / 2, $large + 1e15), "\n";
print join(' ', 4e18 + 1.0, 5e18 + 1.0, 5e18 + 1e16, $large * 1.0, $large * !0, $large + !0), "\n";
my $edge = 1e15;
print $edge + 1.0, " $edge ", $edge > 1.0, " $edge ", $edge + 1, " $edge\n";
