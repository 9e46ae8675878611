# An exact half rounds to the even neighbour.
# features: sprintf
print join(' ', map { sprintf '%.0f', $_ } 0.5, 1.5, 2.5, -0.5, -3.5), "\n";
print join(' ', map { sprintf '%.2f', $_ } 0.125, 0.375, 2.675, 1.005), "\n";
