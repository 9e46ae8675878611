# The warnings of /l show whether perl has a start class, and how near the end of the string it still looks.
# features: m//
use warnings;
use POSIX qw(setlocale LC_ALL);
setlocale(LC_ALL, 'C');
sub try {
    my $count = 0;
    local $SIG{__WARN__} = sub { $count++ };
    print $_[0] =~ $_[1] ? 'match' : 'no match', " after $count warnings\n";
}
try("\x{660}aa",        qr/[[:^alpha:]\w]?[[:^alpha:]\w]/l);
try("\x{660} a",        qr/[^[:^blank:]]?[a[:^blank:]]/l);
try("\x{660}aac",       qr/[^\H[:^blank:][:^xdigit:]-]*[\s[:^blank:]]/l);
try("aa\x{17f}",        qr/([ab])(?(1)[\P{PosixAlpha}a-z] )/il);
try("xx\x{1c5}\x{1c5}", qr/\x{1c5}b1|aaa/l);
try("aaaa\x{17f}\n",    qr/a*.\x{17f}\z/l);
try('aaaaff',           qr/a+a(?i:\x{fb00})/l);
