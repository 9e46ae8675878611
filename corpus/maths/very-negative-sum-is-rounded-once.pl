# A sum too negative for an integer is worked out exactly, and rounded to a float once.
printf "%.17g %.17g\n", 5995921984681401 - 16824409371173825460, -7457432363807820635 + -2305843009213693952;
