# caller gives the sub, its context and, for evals, their text.
# features: caller
use strict;
use warnings;

sub report {
    for (my $level = 0; my @frame = caller $level; $level++) {
        print join(' ', map { $_ // 'undef' } @frame[ 0, 2 .. 7 ]), "\n";
    }
    return;
}
sub middle { return eval { eval 'report(1)' } }
my @result = middle();
