# With a fourth argument, bytes::substr changes the string, counting in bytes.
require bytes;

for my $edit (['abcd', 1, 1, 'XX'], ['abcd', -2, 5, ''], ['abcd', 4, 0, "\x{100}"], ["a\x{100}cd", 3, -1, 'YY']) {
    my ($text, $offset, $length, $new) = @$edit;
    my $old = bytes::substr($text, $offset, $length, $new);
    printf "[%s] %vx %d\n", $old, $text, utf8::is_utf8($text);
}
