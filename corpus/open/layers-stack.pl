# What `binmode` does to the list of layers.
# features: binmode, :raw, :utf8, :crlf, :encoding(…)
use strict;
use warnings;

open my $fh, '>', 'file' or die $!;
for my $layers (qw(:utf8 :crlf :crlf :bytes :encoding(UTF-8) :pop :raw :unix)) {
    binmode $fh, $layers or die $!;
    print "$layers: @{[ PerlIO::get_layers($fh) ]}\n";
}
