# A negated class of properties alone warns of a code point beyond Unicode. With other members it may be a plain failure.
# features: m//
use warnings;
for my $class ('[^\p{Cn}]', '[^a\p{Cn}]', '[^\p{Upper=No}\p{Upper}]', '[^a\p{Upper=No}\p{Upper}]') {
    warn "$class\n";
    print "\x{110000}" =~ /$class/ ? "match\n" : "no match\n";
    my $repeated = $class . "{1,2}";
    print qr/$repeated/, "\n";
}
