# redo skips the continue block and the test; next runs both.
# features: my
use strict;
use warnings;

my ($index, $retried) = (0, 0);
while ($index < 3) {
    print "body $index\n";
    redo if $index == 1 && !$retried++;
    next if $index == 2;
    print "end $index\n";
}
continue { $index++ }
