# use open gives layers to the handles opened in its scope, unless they name their own.
# features: open, :utf8, :crlf
sub layers { print join(' ', PerlIO::get_layers(shift)), "\n" }
{
    use open IN => ':crlf', OUT => ':utf8';
    open my $out, '>', 'data' or die $!;
    open my $in, '<', 'data' or die $!;
    open my $own, '<:raw', 'data' or die $!;
    layers $_ for $out, $in, $own;
}
open my $plain, '<', 'data' or die $!;
layers $plain;
