# Unicode::UCD gives scripts, blocks, folds and digit values.
# requires: Unicode::UCD
use strict;
use warnings;

use Unicode::UCD qw(charscript charblock casefold num);
print join('|', charscript(0x416), charblock(0x5d0), casefold(0xdf)->{full}, num("\x{664}\x{662}")), "\n";
