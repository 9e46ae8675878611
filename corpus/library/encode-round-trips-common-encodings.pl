# encode and decode convert between characters and the bytes of each family of encodings.
# features: Encode
# requires: Encode
use Encode qw(encode decode);
my %samples = (
    'UTF-8' => "\x{20ac}\x{1f600}", 'latin1' => "caf\x{e9}", 'cp1252' => "\x{20ac}\x{2122}", 'koi8-r' => "\x{416}",
    'UTF-16LE' => "a\x{1f600}", 'UTF-32' => "\x{e9}", 'shiftjis' => "\\\x{3042}", 'euc-kr' => "\x{d55c}",
    'gb2312' => "\x{4e2d}", 'big5' => "\x{4e2d}", 'iso-2022-jp' => "a\x{3042}b", 'UTF-7' => "a\x{e9}", 'cp37' => 'Az',
    'MIME-Header' => "na\x{ef}ve",
);
for my $name (sort keys %samples) {
    my $bytes = encode($name, $samples{$name});
    printf "%s: %s %s\n", $name, unpack('H*', $bytes), decode($name, $bytes) eq $samples{$name} ? 'returns' : 'is lost';
}
