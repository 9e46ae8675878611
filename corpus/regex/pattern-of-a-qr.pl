# re::regexp_pattern gives the source and the flags apart.
# features: qr//
use re qw(regexp_pattern is_regexp);
print join('|', regexp_pattern($_)), "\n" for qr/a.b/si, qr/\x{100}/, qr/ x /xxn;
print is_regexp(qr/a/) ? 1 : 0, is_regexp('(?^:a)') ? 1 : 0, "\n";
