# /d depends on how the string is stored; /u and /a do not.
# features: classes
utf8::upgrade(my $upgraded = "\xe9");
for my $text ("\xe9", $upgraded, "\x{663}") {
    print join(' ', map { $text =~ $_ ? 'word' : 'other' } qr/\w/d, qr/\w/u, qr/\w/a), "\n";
}
