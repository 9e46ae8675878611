# What a pattern earned before its error is still reported.
# features: m//
use warnings;
eval { qr/$_/ }, print $@ for '\y(', 'a{(';
