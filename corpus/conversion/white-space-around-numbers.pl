# White space may surround a number, but not follow its sign.
use warnings;
print $_ + 0, "\n" for " 12", "12 ", "\t1.5\n", "- 3", "1 2";
