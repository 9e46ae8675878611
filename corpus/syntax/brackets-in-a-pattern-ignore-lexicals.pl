# In guessing whether brackets are a class or a subscript, perl gives no weight to a lexical's being declared.
use strict;
my ($decade, $last_digit, @digits) = (2, 6, 0 .. 9);
print qr/20$decade[0-$last_digit]/, qr/$digits[$last_digit-1]/, "\n";
