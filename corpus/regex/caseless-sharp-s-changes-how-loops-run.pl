# A repeated group of one caseless sharp s takes a character a turn, and no loop after such a letter is of fixed length.
# features: m//
sub try { print $_[0] =~ $_[1] ? join(' ', map { $_ // 'undef' } @-, 'to', @+) . "\n" : "no match\n" }
try("\N{U+df}\xdf\xdf", qr/(?:(\xdf)?(?(1)))*/i);
try("\N{U+73}sss",      qr/^(\xdf)+/i);
try("\x{17f}\x{17f}",   qr/^(\xdf)+/iaa);
try("x\na",             qr/(?:(?!(*PRUNE)(?i:\xdf))a)?/);
try("x\na",             qr/(?:(?!(*PRUNE)(?i:\xe0))a)?/);
