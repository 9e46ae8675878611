# All three forms of sigma match each other under /i, also through a back-reference.
# features: /i
my @forms = ("\x{3a3}", "\x{3c3}", "\x{3c2}");
for my $left (@forms) {
    print join(' ', map { (/$left/i ? 1 : 0) . ("$left$_" =~ /^(.)\1$/i ? 1 : 0) } @forms), "\n";
}
