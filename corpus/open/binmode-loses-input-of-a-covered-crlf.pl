# Removing :encoding and the :crlf below it together loses what :crlf had read ahead.
# features: :crlf, :encoding(), binmode, tell
open my $out, '>', 'data' or die $!;
print $out "one\r\ntwo\r\n";
close $out;
for my $layers (':crlf', ':encoding(UTF-8)', ':crlf:encoding(UTF-8)') {
    open my $in, "<$layers", 'data' or die $!;
    my $line = <$in>;
    binmode $in;
    print "$layers: ", tell $in, "\n";
}
