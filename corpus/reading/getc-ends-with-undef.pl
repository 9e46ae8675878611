# `getc` gives one character at a time, by default from STDIN.
# features: getc
# stdin: ab
use strict;
use warnings;

while (defined(my $character = getc)) { print ord $character, "\n" }
print eof STDIN ? "at the end\n" : "more\n";
