# Bytes that are no UTF-8 reach an :encoding layer once it is marked :bytes, and are written as escapes.
# features: :encoding(), binmode, close
use warnings;
$SIG{__WARN__} = sub { print "warned: $_[0]" };
for my $encoding (qw(UTF-8 utf8 latin1)) {
    for my $bytes ("a\x96\xff", "\xe2\x82a", "\xed\xa0\x80", "\xc3\xa9\xa9") {
        open my $out, ">:encoding($encoding)", 'data' or die $!;
        binmode $out, ':bytes';
        print $out $bytes;
        close $out;
        open my $in, '<:raw', 'data' or die $!;
        printf "%s: %vx\n", $encoding, scalar <$in>;
    }
}
