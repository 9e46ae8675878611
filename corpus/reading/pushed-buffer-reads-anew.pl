# A buffer that is pushed on a handle makes the one below read again from where it believes itself to be.
# features: binmode, sysread, :crlf
open my $out, '>', 'digits' or die $!;
print $out '0123456789';
close $out;
for my $layer (':crlf', ':perlio', ':encoding(latin1)') {
    open my $in, '<', 'digits' or die $!;
    sysread $in, my $start, 3;
    getc $in;
    binmode $in, $layer;
    print scalar <$in>, "\n";
}
