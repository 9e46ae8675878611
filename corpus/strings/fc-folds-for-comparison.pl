# fc makes strings equal that lc does not.
# features: lc
use feature qw(fc unicode_strings);
print join(' ', map { $_ ? 'equal' : 'different' } lc("Stra\xdfe") eq lc 'STRASSE', fc("Stra\xdfe") eq fc 'STRASSE'), "\n";
printf "%vx\n", fc "\x{3c2}\xb5\x{212a}";
