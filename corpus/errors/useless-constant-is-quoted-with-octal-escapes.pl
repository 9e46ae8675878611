# The warning spells a control character in octal, with three digits before another digit.
use warnings;
"\0001\1a\b\f\e\x7f\$\"\\\x0b";
"\x{100}\t\x80";
print "done\n";
