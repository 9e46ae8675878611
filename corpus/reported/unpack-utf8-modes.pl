# C0 and U0 on byte and character strings.
# features: pack:C0, pack:U0, pack:U, pack:W
use strict; use warnings;
my $raw = "z\xC3\xB1\xE2\x82\xAC\xF0\x9F\x8E\xB2";
utf8::decode(my $text = $raw);
for my $t ('C0U*', 'U0U*', 'U*', 'W*', 'U0C*') {
    printf "%-5s bytes: %s\n", $t, join ' ', map { sprintf '%X', $_ } unpack $t, $raw;
}
printf "%-5s chars: %s\n", $_, join ' ', map { sprintf '%X', $_ } unpack $_, $text for 'U*', 'W*', 'U0C*';
for my $t ('U2', 'C0U2', 'W2') {
    my $p = pack $t, 0xF1, 0x20AC;
    printf "pack %-4s len=%d flag=%d %vX\n", $t, length $p, utf8::is_utf8($p) ? 1 : 0, $p;
}
