# "-0" loses its sign where perl tries it as an integer: always on the right, and on the left of an integer.
printf "%g %g %g %g\n", '-0'**-1, '-0.0'**-1, 1.5 * '-0', '-0' * 1.5;
printf "%g %g %g %g\n", '-0' / 2, '-0' / 2.5, '-0' + '-0', '-0e0' - 0;
printf "%g %g %g\n", int '-0', int '-0.0', int -0.5;
printf "%g %g %g %g\n", -'0.0', 18446744073709551616 % -1, -0.0 % 1e100, -0.0 % -1e100;
my $zero = 0;
printf "%g %g %g\n", -(0 / 2), -($zero * 0.5), -$zero;
