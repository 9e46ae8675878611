# Decimal and dotted versions convert and compare, and VERSION checks them.
# features: eval
for my $text ('1.2', '1.2.3', 'v1.20', '1.002003', 'x') {
    my $version = eval { version->new($text) } or print($@), next;
    print join(' ', "$version", $version->normal, $version->numify, $version <=> '1.2.3'), "\n";
}
$Library::VERSION = '1.50';
eval { Library->VERSION($_); print "has $_\n" } or print $@ for 1, 2, 'v1.600.0';
print "$^V $]\n";
