# Most formats that read bytes keep the low byte of a wide character.
# features: pack, unpack, pack:C, pack:N, pack:H
use warnings;
print join(' ', unpack $_, "\x{141}\x{142}ab"), "\n" for qw(C* n2 H* c);
printf "%vx\n", pack 'a2 n', "\x{100}", 0xe9e9;
