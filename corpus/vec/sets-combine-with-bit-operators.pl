# Bit vectors are sets under |, & and ^.
# features: vec, the string bit operators
my ($even, $triple) = ('', '');
vec($even, 2 * $_, 1) = 1 for 0 .. 5;
vec($triple, 3 * $_, 1) = 1 for 0 .. 6;
print unpack('b*', $_), "\n" for $even | $triple, $even & $triple, $even ^ $triple, ~$even;
