# "0 but true" and "0E0" are true zeroes that raise no warning.
use warnings;
print $_ ? 'true' : 'false', ' ', $_ + 0, "\n" for '0 but true', '0E0', '0.0', '00', '0';
