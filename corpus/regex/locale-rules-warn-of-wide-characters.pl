# Under /l in the C locale, a pattern warns each time that it looks at a wide character or uses a Unicode rule.
# features: m//, classes, /i

use warnings;
for my $pattern ('\w\w', '^a*', '^[a-c]', '(?i)ab', '(?i)^.*k', '\x{100}', '(\x{100})', 'a|\d', '\b{wb}.', '(?[ [a] ])') {
    print STDERR "$pattern\n";
    print "\x{100}\x{101}" =~ /$pattern/l ? "match\n" : "no match\n";
}
print "\x{212a}" =~ /^k/il ? "match\n" : "no match\n";
