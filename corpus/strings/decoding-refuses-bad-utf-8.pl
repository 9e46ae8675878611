# utf8::decode leaves malformed input as it is.
# features: length
for my $bytes ("\xc3\xa9", "\xc3", "\xc0\x80", "\xe2\x82\xac", "\xa9") {
    my $text = $bytes;
    printf "%d %vx\n", utf8::decode($text), $text;
}
