# MD5 and each size of SHA give the same digest for a string, for pieces and for a file.
# features: Digest::MD5, Digest::SHA
# requires: Digest::SHA
use Digest::MD5 qw(md5_hex md5_base64);
use Digest::SHA qw(hmac_sha256_hex hmac_sha512_base64);
my $text = join '', map { chr($_ % 251) } 1 .. 1000;
open my $file, '+>', 'data' or die $!;
print $file $text;
seek $file, 0, 0;
print join(' ', md5_hex($text), Digest::MD5->new->addfile($file)->hexdigest, md5_base64('')), "\n";
for my $size (1, 224, 256, 384, 512, 512224, 512256) {
    my $sha = Digest::SHA->new($size)->add(unpack '(a55)*', $text);
    print join(' ', $sha->algorithm, $sha->clone->hexdigest, $sha->b64digest, $sha->addfile('data')->hexdigest), "\n";
}
print hmac_sha256_hex('message', 'key'), ' ', hmac_sha512_base64('message', $text), "\n";
eval { md5_hex("\x{100}") };
print $@;
