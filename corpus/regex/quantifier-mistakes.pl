# Misplaced and impossible quantifiers.
# features: quantifiers
use warnings;
eval { qr/$_/ }, print $@ for '*a', 'a**', 'a{2}{3}', 'a{99999}', 'a{3,1}', 'a{2}?', 'a{x}';
