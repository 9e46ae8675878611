# %f rounds the exact binary value, and a true tie goes to even.
# features: sprintf
printf "%.0f ", $_ for 0.5, 1.5, 2.5, -0.5, 0.49999999999999994;
print "\n";
printf "%.2f ", $_ for 2.675, 1.005, 0.125, 0.375, -0.001, 99.995, 1e15;
printf "\n%.20f %f %#.0f %010.3f\n", 0.1, 1e22, 3, -3.14159;
