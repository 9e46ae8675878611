# The many ways to write one character.
# features: m//
print join(' ', map { 'A' =~ /^$_$/ ? 'yes' : 'no' } '\x41', '\x{ 41 }', '\101', '\o{101}', '\N{U+41}', '\N{LATIN CAPITAL LETTER A}'), "\n";
print "\t\e\x01\0" =~ /^\t\e\cA\0$/ ? "yes\n" : "no\n";
