# After a byte that starts no character, unpack takes some sequences for one, with no warning.
# features: unpack, pack:U
use warnings;
my $warnings;
$SIG{__WARN__} = sub { $warnings++ };
for my $first (0x80, 0xc0, 0xc2, 0xed, 0xf5) {
    for my $second (0xc0, 0xc2, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xff) {
        for my $rest ("\x80\x80\x80", "\xa0\xa0\xa0", "\xb7\x90\x80", "\xbf\xbf\xbf", "\x80") {
            $warnings = 0;
            print join(',', unpack 'C0 U .', chr($first) . chr($second) . $rest), "/$warnings ";
        }
        print "\n";
    }
}
