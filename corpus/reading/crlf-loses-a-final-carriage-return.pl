# A read that stops just before a file's last carriage return loses it, and a byte that is put back leaves
# :crlf saying that it has met the end, so that no paragraph follows.
# features: :crlf, getc, eof, $/
for my $content ("a\r", "ab\r", "\r", "a\n\nb\r", "a\n\n\r") {
    open my $out, '>', 'data' or die $!;
    print $out $content;
    close $out;
    for my $separator ('', "\n", \1) {
        for my $first (sub { }, sub { getc $_[0] }, sub { eof $_[0] }) {
            open my $in, '<:crlf', 'data' or die $!;
            local $/ = $separator;
            $first->($in);
            print join(' ', map { unpack('H*', <$in> // '') . '@' . tell $in } 1 .. 3), "\n";
        }
    }
}
