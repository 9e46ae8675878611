# binmode without a layer takes off :crlf and :utf8.
# features: :raw, binmode, :crlf, :utf8
open my $out, '>:crlf:utf8', 'data' or die $!;
print $out "\xe9\n";
binmode $out;
print $out "\xe9\n";
print join(' ', PerlIO::get_layers($out)), "\n";
close $out;
open my $in, '<:raw', 'data' or die $!;
print unpack('H*', join '', <$in>), "\n";
