# Of the warnings that point at the end of a pattern, only the first is given.
# features: m//
use warnings;
for my $pattern ('(?<=(a?))*', '(?<=(a?))*b', '(?<=(a?))(?<!(b?))c', '(?<=(a?))b{2}?', '(?<=(a?))(?:\b){2}', '(?il)(?<=(\x{390}))') {
    print STDERR "$pattern\n";
    qr/$pattern/;
}
