# A wide character is written as UTF-8 with a warning; others as bytes.
# features: print, printf
use strict;
use warnings;

my $upgraded = "\x{e9}";
utf8::upgrade($upgraded);
print $upgraded, "\n";
print "\x{e9}\x{100}\n";
printf "%s\n", "\x{20ac}";
