# :crlf takes over the utf8 flag and :perlio does not. A second :crlf only flushes an appending handle.
# features: :crlf, binmode, :utf8
open my $out, '>>:crlf', 'data' or die $!;
print $out 'waiting';
binmode $out, ':crlf';
print -s 'data', "\n";
for my $layers (':utf8:crlf', ':utf8:perlio', ':encoding(latin1):perlio', ':crlf:utf8:crlf') {
    open my $in, "<$layers", 'data' or die $!;
    print join(',', PerlIO::get_layers($in)), "\n";
}
