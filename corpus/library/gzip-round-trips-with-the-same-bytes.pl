# Deflating gives zlib's bytes at each level, and gunzip, unzip and bunzip2 restore the data.
# features: in-memory files
# requires: IO::Compress::Gzip, IO::Compress::Bzip2
use Compress::Zlib qw(compress uncompress crc32 adler32);
use Digest::MD5 'md5_hex';
use IO::Compress::Bzip2 'bzip2';
use IO::Compress::Gzip 'gzip';
use IO::Compress::Zip 'zip';
use IO::Uncompress::AnyUncompress;
my $text = join '', map { "line $_ of " . $_ * $_ . "\n" } 1 .. 20_000;
print join(' ', crc32($text), adler32($text), map { md5_hex compress($text, $_) } 1, 6, 9), "\n";
print uncompress(compress $text) eq $text ? 'restored' : 'lost', ' ', uncompress('junk') // 'refused', "\n";
gzip \$text => \my $gzip, Minimal => 1;
bzip2 \$text => \my $bzip;
zip \$text => \my $zip, Name => 'text', Time => 1e9;
for my $packed ($gzip, $bzip, $zip) {
    my @lines = IO::Uncompress::AnyUncompress->new(\$packed)->getlines;
    print length $packed, ' ', scalar @lines, " $lines[-1]";
}
