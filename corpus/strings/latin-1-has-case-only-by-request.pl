# Bytes above 127 change case only in a character string or under unicode_strings.
# features: lc, uc, ucfirst
my $bytes = "\xe9\xc9\xdf\xff";
utf8::upgrade(my $characters = $bytes);
printf "%vx %vx\n", lc, uc for $bytes, $characters;
use feature 'unicode_strings';
printf "%vx %vx %vx\n", lc $bytes, uc $bytes, ucfirst $bytes;
