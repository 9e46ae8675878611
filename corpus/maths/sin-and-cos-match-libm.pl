# sin and cos agree with the C library to the last bit.
# features: sin, cos
printf "%.17g %.17g\n", sin, cos for 0, 0.5, 1, 3.141592653589793, -2.25, 100, 1e22;
print sin(9**9**9), "\n";
