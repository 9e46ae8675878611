# CHECK decides whether what cannot be converted is replaced, escaped, left in the source or fatal.
# features: Encode
# requires: Encode
use Encode qw(encode decode :fallbacks);
for my $check (FB_DEFAULT, FB_QUIET, FB_WARN, FB_PERLQQ, FB_HTMLCREF, FB_XMLCREF, FB_CROAK, sub { "<$_[0]>" }) {
    my ($text, $bytes) = ("a\x{263a}b", "a\xe2\x82b");
    my @results = (eval { encode('ascii', $text, $check) } // "$@", eval { decode('UTF-8', $bytes, $check) } // "$@");
    s/ at .*//s, s/([^ -~])/sprintf '{%x}', ord $1/ge for @results;
    printf "%s | %s | %d %d\n", @results, length $text, length $bytes;
}
