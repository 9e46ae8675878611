# $, and $\ affect print but neither printf nor syswrite, and say replaces $\.
# features: $,, $\, printf, say, syswrite
use feature 'say';
local ($,, $\, $|) = ('-', "!\n", 1);
print 1, 2;
printf "%s%s\n", 1, 2;
say 1, 2;
syswrite STDOUT, "raw\n";
