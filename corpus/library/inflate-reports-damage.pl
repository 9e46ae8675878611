# A raw stream takes its input in pieces, leaves what follows its end, and names damage.
# features: with offsets
# requires: Compress::Raw::Zlib
use Compress::Raw::Zlib;
my $deflater = Compress::Raw::Zlib::Deflate->new(-AppendOutput => 1, -Dictionary => 'repeat');
my ($packed, $plain) = ('', '');
$deflater->deflate('repeat ' x 3, $packed);
$deflater->deflateParams(-Level => 0);
$deflater->deflate('stored', $packed);
$deflater->flush($packed);
my $inflater = Compress::Raw::Zlib::Inflate->new(-AppendOutput => 1, -Dictionary => 'repeat');
for my $piece (unpack('a5 a*', "${packed}tail")) {
    my $status = $inflater->inflate($piece, $plain);
    printf "%d %s [%s] %d\n", $status, $status, $piece, $inflater->total_out;
}
$inflater = Compress::Raw::Zlib::Inflate->new;
print "$plain\n", $inflater->inflate(my $junk = 'garbage', $plain), ': ', $inflater->msg, "\n";
