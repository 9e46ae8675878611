# `$/` refuses references that give no length.
# features: $/
use strict;
use warnings;

for my $separator (\0, \-1, [], {}) {
    eval { local $/ = $separator };
    print $@;
}
