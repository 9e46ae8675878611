# Under /l, the node that perl makes of a class, a list of words or a lazy repeat decides how often it warns.
# features: m//, classes, /i
use warnings;
my @cases = (
    ["aa\x{17f}",         'a\x{17f}|a'],
    ["\x{3a3}",           '\P{Upper=No}'],
    ["\x{212a}",          '\K[^\P{L}[:digit:]]'],
    ["\x{17f}",           '[\V\d\P{Han}]'],
    ["\x{17f}",           '(?:|)(?: \x{17f})?$'],
    ["a",                 '(?i)[\x{212a}\x{fb00}]'],
    ["aff",               'a??(?i:\x{fb00})|'],
    ["I",                 '(?i)\K\x{131}'],
    ["\x{17f}\x{17f}\n",  '\x{17f}??\x{17f}\z'],
    ["\x{660}aa",         '(a)?(?1)'],
);
for (@cases) {
    my ($text, $pattern) = @$_;
    print STDERR "$pattern\n";
    print $text =~ /$pattern/l ? "@-\n" : "no match\n";
}
