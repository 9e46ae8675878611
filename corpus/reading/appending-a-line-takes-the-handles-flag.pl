# `.= <FH>` makes characters of the variable if the handle is :utf8, even at the end of the file.
# features: readline, :utf8
for my $layer (':utf8', ':raw') {
    open EMPTY, "<$layer", \'' or die $!;
    my $text = 'so far';
    $text .= <EMPTY>;
    print utf8::is_utf8($text) ? "characters\n" : "bytes\n";
}
