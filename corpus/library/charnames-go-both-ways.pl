# charnames converts between names and code points at run time.
use strict;
use warnings;

use charnames ();
printf "%s %04X %vX\n", charnames::viacode(0x20ac), charnames::vianame('GREEK SMALL LETTER PI'), charnames::string_vianame('HANGUL SYLLABLE GAG');
print charnames::vianame('NO SUCH LETTER') // 'undef', "\n";
