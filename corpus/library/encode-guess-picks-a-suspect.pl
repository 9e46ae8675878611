# Encode::Guess tells ASCII, UTF-8 and UTF-16 apart.
# requires: Encode::Guess
use strict;
use warnings;

use Encode::Guess;
print guess_encoding($_)->name, "\n" for 'plain', "caf\xc3\xa9", "\xff\xfea\0";
