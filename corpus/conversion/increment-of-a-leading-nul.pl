# A string that starts with a NUL increments to 1 without a warning, as an empty one does.
use warnings;
for my $text ("\0", "\N{U+0}", "\0a", "\x005", "a\0") {
    my $copy = $text;
    $copy++;
    print "$copy\n";
}
