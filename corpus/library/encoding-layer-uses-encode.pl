# :encoding(...) takes any of Encode's encodings, and writes a byte order mark only once.
# features: :encoding(…), Encode
# requires: Encode
for my $name ('UTF-16', 'euc-jp', 'iso-8859-7') {
    open my $out, ">:encoding($name)", 'text' or die $!;
    print $out "\x{3b1}\n" for 1 .. 3000;
    close $out;
    open my $in, "<:encoding($name)", 'text' or die $!;
    my @lines = <$in>;
    printf "%s: %d bytes, %d lines, %vx\n", $name, -s 'text', scalar @lines, $lines[-1];
}
