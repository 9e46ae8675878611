# Huge checksums, padded compressed zeros, and numbers that start within a character.
# features: unpack, pack:%, pack:w, pack:@

use warnings;
print join('|', unpack('%1023C', 'a'), unpack('%1024C', 'a')), "\n";
print join('|', unpack 'w*', "\x80\0" . "\x80" x 8 . "\0"), "\n";
print join('|', unpack '@!1 n', "\x{100}abc"), "\n";
print join('|', unpack('(U0 x) U', "\xc3\xa9a"), unpack('((U0 x) .)', "\xff")), "\n";
print +(scalar unpack '%8w3', "\4\x{800}\1")[0], "\n";
eval { my $packed = pack '(U0 W2) @3', 255, 255 };
print $@;
