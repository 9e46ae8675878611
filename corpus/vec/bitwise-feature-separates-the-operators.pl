# Under the bitwise feature, | is always numeric and |. always works on strings.
# features: the string bit operators
use feature 'bitwise';
print join(' ', '12' | '1', 12 |. 1, 150 &. 105, '150' & '105', 'AB' ^. '  '), "\n";
printf "%vx %s\n", ~.12, ~'12';
