# The same text evaluated again sees new variables, new subs and a new file name.
# features: eval, $@
use strict;
use warnings;

for my $round (1 .. 4) {
    my $value = $round * 2;
    print eval 'my $own; $own .= "x"; "$value$own"', ' ';
    eval 'die "in"';
    print $@;
    no warnings;
    print eval('no strict; helper') // $@, "\n";
    eval 'sub helper { "defined" }' if $round == 2;
}
