# Under `use locale` in the C locale, Latin-1 has no case.
# features: lc, uc
use POSIX qw(setlocale LC_ALL);
setlocale LC_ALL, 'C';
use locale;
no warnings 'locale';
printf "%vx %vx\n", uc "a\xe9\x{101}", lc "A\xc9\x{100}\x{178}";
