# B tells a sub's name and place, and whether a value is a number or a string.
# features: B
# requires: B
use B qw(svref_2object perlstring cstring SVf_IOK SVf_NOK SVf_POK);
sub Shop::open_doors {
    return 1;
}
for my $code (\&Shop::open_doors, sub { 2 }) {
    my $sub = svref_2object($code);
    print join(' ', ref $sub, $sub->GV->STASH->NAME, $sub->GV->NAME, $sub->START->line), "\n";
}
print join(' ', map { svref_2object(\$_)->FLAGS & (SVf_IOK | SVf_NOK | SVf_POK) } my @values = (1, 1.5, '1', undef)), "\n";
print perlstring("\$a\t\xe9"), perlstring("\x{263a}"), cstring(qq{"\n}), "\n";
