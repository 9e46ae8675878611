# `$/` as a string, as "", as a length and as undef.
# features: $/, readline, <FH>
use strict;
use warnings;

my $text = "\n\none\ntwo\n\n\n\nthree--four\n";
for my $separator ("\n", '--', '', \7, undef) {
    local $/ = $separator;
    open my $fh, '<', \$text or die $!;
    print join('|', map { s/\n/./gr } <$fh>), " ($.)\n";
}
