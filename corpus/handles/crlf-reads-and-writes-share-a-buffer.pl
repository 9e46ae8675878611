# Under :crlf a write that follows a read lands in the buffer that was being read.
# features: :crlf, getc, tell
sub attempt {
    my ($name, $content, $steps) = @_;
    open my $out, '>', 'a' or die; print $out $content; close $out;
    open my $f, '+<:crlf', 'a' or die;
    my @seen = $steps->($f);
    close $f;
    open my $in, '<', 'a' or die;
    push @seen, do { local $/; <$in> };
    print join(' ', "$name:", map { defined $_ ? s/(x{9,})/length $1/ger =~ s/([^ -~])/sprintf '\%02x', ord $1/ger : 'undef' } @seen), "\n";
}
attempt 'before a last CR', "one\r", sub { my $f = shift; getc $f, print($f 'X'), getc $f };
attempt 'over a line ending', "x\r\ntwo\r\nend", sub { my $f = shift; read($f, my $b, 1), print($f 'X'), scalar <$f> };
attempt 'CR at the edge', 'x' x 8191 . "\r\nend", sub { my $f = shift; getc $f, print($f '0123456789'), scalar <$f>, tell $f };
attempt 'getc at a last CR', "x\r\n\r", sub { my $f = shift; scalar <$f>, getc $f };
attempt 'two writes', "\n\none\n\n\nx\r", sub { my $f = shift; read($f, my $b, 3), print($f "p\n\nq"), print($f '0123') };
attempt 'given back from above', "one\n\ntwo:", sub { my $f = shift; binmode($f, ':encoding(UTF-8)'), getc $f, tell $f, <$f> };
attempt 'slurped from above', "one\ntwo\n", sub { my $f = shift; binmode($f, ':encoding(UTF-8)'), getc $f, do { local $/; <$f> } };
