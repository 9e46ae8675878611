# require reports a missing file, a false value and a second attempt.
# features: eval, $@
use strict;
use warnings;

local @INC = ('.');
for ([ 'false.pl', '0;' ], [ 'dies.pl', 'die "inside";' ]) {
    open my $fh, '>', $_->[0] or die $!;
    print $fh $_->[1];
}
for my $file (qw(Missing/Module.pm false.pl dies.pl dies.pl)) {
    eval { require $file };
    print $@;
}
