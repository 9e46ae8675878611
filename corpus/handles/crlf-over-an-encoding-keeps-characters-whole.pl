# A long text comes back whole through :crlf above or below an encoding.
# features: :crlf, :encoding
use warnings;
my $text = join '', map { "line $_ \x{3042}\x{4e00}\x{e9}\n" } 1 .. 3000;
for my $layers (qw(:encoding(UTF-8):crlf :crlf:encoding(UTF-8) :raw:encoding(UTF-16LE):crlf)) {
    open my $out, ">$layers", 'text' or die;
    print $out $text;
    close $out;
    open my $in, "<$layers", 'text' or die;
    my $first = <$in>;
    my $rest = do { local $/; <$in> };
    seek $in, 0, 0;
    my $again = join '', <$in>;
    print "$layers ", -s 'text', map({ $_ eq $text ? ' same' : ' changed' } $first . $rest, $again), "\n";
}
unlink 'text';

# What was printed before :crlf went on is still flushed ahead of a child.
binmode STDOUT, ':encoding(UTF-8)';
print "before\n";
binmode STDOUT, ':crlf';
system 'echo', 'child';
