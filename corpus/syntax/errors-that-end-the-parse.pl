# Some errors stop compiling at once, and in an eval they take the place of those before them.
# features: eval, strict
use strict;
$SIG{__WARN__} = sub { print "warning: $_[0]" };
for my $code (
    '$first; "never ends',
    '$first; BEGIN { 1 }',
    'print "$table{key}"; $not_reached',
    'print "$reference->{key}"; $reached',
    'sub named { 1 } named\'$x\'',
    "use utf8; my \$word = 'gr\xfcnkohl';",
    '$_ =~ m/a/q; $_ =~ m/a/lu',
    'my %table; substr(%table, 0) = 1;',
    'use feature "bitwise"; my @bits; @bits |= 1;',
) {
    eval "#line 1 code\n$code";
    print $@;
}
